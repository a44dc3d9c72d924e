% Place n queens on a board so that none attacks another.
#const n = 8.

line(1..n).

%*! queen(Row,Column)
A queen stands on this square.
*%
{ queen(R,C) : line(C) } = 1 :- line(R).

:- line(C), #count { R : queen(R,C) } > 1.
:- D = 1-n..n-1, #count { R : queen(R,R-D) } > 1.
:- D = 2..2*n, #count { R : queen(R,D-R) } > 1.

#show queen/2.
