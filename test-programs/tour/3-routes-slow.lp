% Which free cells of a warehouse cannot be reached from the
% depot?
%
% 1. Run "Groundwork: Ground". The recursive component route/2
%    fills the timeline, round after round, and lies on the
%    critical path.
% 2. Open it: it derives a route between each two cells, but
%    the last rule asks only for those that start at the
%    depot.
% 3. Start the recursion at the depot, and drop the first
%    argument.
#const size = 30.

cell((X,Y)) :- X = 1..size, Y = 1..size.
wall((X,Y)) :- cell((X,Y)), (X*X + 3*Y) \ 7 = 0.
free(C) :- cell(C), not wall(C).
depot((1,1)).

step((X,Y),(X+1,Y)) :- free((X,Y)), free((X+1,Y)).
step((X,Y),(X,Y+1)) :- free((X,Y)), free((X,Y+1)).
step(B,A) :- step(A,B).

route(A,A) :- free(A).
route(A,C) :- route(A,B), step(B,C).

cut_off(C) :- depot(D), free(C), not route(D,C).

#show cut_off/1.
