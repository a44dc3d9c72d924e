% One count for each column and diagonal. Each square occurs
% in three of them, so the ground program grows only as the
% board does.
#const n = 60.

line(1..n).
{ queen(R,C) : line(C) } = 1 :- line(R).

:- line(C), #count { R : queen(R,C) } > 1.
:- D = 1-n..n-1, #count { R : queen(R,R-D) } > 1.
:- D = 2..2*n, #count { R : queen(R,D-R) } > 1.

#show queen/2.
