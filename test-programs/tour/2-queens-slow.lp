% Place n queens so that none attacks another.
%
% 1. Run "Groundwork: Ground". Three constraints take nearly
%    all the time.
% 2. Double n, and save. The board grows 4 times, but the
%    rules 8 times: there is one for each pair of squares on a
%    line.
% 3. Say "at most one queen on this line" with #count instead.
#const n = 60.

line(1..n).
{ queen(R,C) : line(C) } = 1 :- line(R).

:- queen(R1,C), queen(R2,C), R1 < R2.
:- queen(R1,C1), queen(R2,C2), R1 < R2, R1 - C1 = R2 - C2.
:- queen(R1,C1), queen(R2,C2), R1 < R2, R1 + C1 = R2 + C2.

#show queen/2.
