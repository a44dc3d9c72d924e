% Every kind of work whose order could depend on timing, in amounts that grow with n.
node(1..n).
edge(X,(X*7+3)\n+1) :- node(X).
edge(X,X*X\n+1) :- node(X).

% Atoms that several tasks derive in one round, by rules that run side by side.
reach(X,Y) :- edge(X,Y).
reach(X,Y) :- reach(X,Z), edge(Z,Y).
reach(X,Y) :- edge(X,Z), reach(Z,Y).

% A merge that is large and full of repeats, some of them facts.
mix(X*Y\97,X+Y) :- node(X), node(Y), X < Y.
{ mix(X*Y\89,X+Y) } :- node(X), node(Y).

% Terms that independent components intern at once, and that are then compared.
left(pair(f(X),g(Y))) :- reach(X,Y).
right(pair(f(Y),g(X))) :- reach(X,Y).
{ both(T) } :- left(T), right(T).
lowest(M) :- M = #min { T : right(T) }.
:- both(pair(A,B)), both(pair(C,B)), A < C, edge(X,Y), A = f(X), C = f(Y).

% Recursion over guesses, with atoms that become facts late.
in(X,Y) | out(X,Y) :- edge(X,Y).
path(X,Y) :- in(X,Y).
path(X,Y) :- edge(X,Y), X\3 = 0.
path(X,Z) :- path(X,Y), in(Y,Z).
path(X,Z) :- path(X,Y), edge(Y,Z), Y\3 = 0.
:- path(X,Y), path(Y,X), X < Y, out(X,_).
win(X) :- reach(X,Y), X < Y, not win(Y).
-win(X) :- node(X), not win(X).

% Helper atoms: aggregates, conditions and bounds.
1 { leader(X,Y) : reach(X,Y) } 2 :- node(X).
busy(X) :- node(X), #count { Y : path(X,Y) } > 3.
degree(X,D) :- node(X), D = #sum { 1,Y : in(X,Y); 2,Y : in(Y,X) }.
safe(X) :- node(X), busy(Y) : edge(X,Y).
strong(X) :- node(X), #sum { 1,Y : strong(Y), edge(Y,X); 1 : busy(X) } >= 1.
odd(X) :- node(X), #sum { Y\3-1,Y : odd(Y), edge(X,Y) } != 1.
covers(X,Y) : edge(X,Y) :- busy(X).

% Messages, and the directives.
share(X,n/(X-Y)) :- reach(X,Y).
:~ path(X,Y). [Y\5@X\3,Y]
#external open(X,Y) : reach(X,Y).
#heuristic in(X,Y) : edge(X,Y). [X,level]
#project leader(X,Y) : reach(X,Y).
#edge (X,Y) : in(X,Y), X < Y.
#show link(h(X\7),Y) : path(X,Y).
#theory difference { term { - : 1, binary, left }; &diff/0 : term, {<=}, term, any }.
&diff { X - Y } <= X :- in(X,Y).
