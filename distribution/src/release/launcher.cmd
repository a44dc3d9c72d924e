@echo off
rem Runs the jar that has the name of this file.
setlocal DisableDelayedExpansion

set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto run
set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined java goto run
echo %~n0: error: Java 17 or newer is needed: install it, or set JAVA_HOME 1>&2
exit /b 1

:run
"%java%" "@%~dp0support\%~n0.flags" %GROUNDWORK_JAVA_OPTS% -jar "%~dp0..\lib\%~n0.jar" %*
exit /b %errorlevel%
