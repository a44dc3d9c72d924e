% The recursion starts at the depot, and so derives one atom
% for each cell.
#const size = 30.

cell((X,Y)) :- X = 1..size, Y = 1..size.
wall((X,Y)) :- cell((X,Y)), (X*X + 3*Y) \ 7 = 0.
free(C) :- cell(C), not wall(C).
depot((1,1)).

step((X,Y),(X+1,Y)) :- free((X,Y)), free((X+1,Y)).
step((X,Y),(X,Y+1)) :- free((X,Y)), free((X,Y+1)).
step(B,A) :- step(A,B).

reached(D) :- depot(D).
reached(C) :- reached(B), step(B,C).

cut_off(C) :- free(C), not reached(C).

#show cut_off/1.
