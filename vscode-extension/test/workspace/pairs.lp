#const n = 10.
number(1..n).
{ pick(X) } :- number(X).
:- pick(X), pick(Y), X < Y.
