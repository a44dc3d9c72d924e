% Grounded once for each build, to learn which classes a run loads. It should use every construct,
% and hold rules that are dear enough to be split and compiled.
#const n = 8.
#defined blocked/1.
line(1..n). colour(red;green;blue). name("Ada \"L\""). pair((1,a)). nested(f(g(1),-h)).
edge(1,2). edge(2,3). edge(3,1). edge(3,4). weight(1,5). weight(2,-3). -edge(4,1).
bounds(#inf,#sup).

%* Terms and comparisons. *%
value(X+1, X-1, X*2, X/2, X\2, X**2, |X|, -X, X&1, X?1, X^1, ~X) :- line(X).
between(X,Y) :- 0 < X < Y < 4.
inner(A,B) :- nested(T), T = f(g(A),B), A != B, A <= 1, A >= 1.
half(X) :- line(2*X), line(X+1).
undefined(1/X) :- X = 0..1.

% Recursion, negation, disjunction and choice.
reach(X,Y) :- edge(X,Y).
reach(X,Y) :- reach(X,Z), edge(Z,Y), not blocked(Z).
leaf(X) :- line(X), not edge(X,_), not not line(X), #true.
queen(R,C) | empty(R,C) :- line(R), line(C).
1 { paint(X,C) : colour(C) } 1 :- line(X).
{ in(X) } :- line(X).
-in(X) :- line(X), not in(X).
out(X) : line(X), X < 3 :- in(1).
path(X,Y) :- edge(X,Y), in(X).
path(X,Y) :- path(X,Z), path(Z,Y).
:- queen(R1,C1), queen(R2,C2), R1 < R2, R2 - R1 = C2 - C1.
:- paint(X,C), paint(Y,C), edge(X,Y).

% Aggregates and conditions.
:- line(R), not #count { C : queen(R,C) } = 1.
:- 3 { in(X) : edge(X,_) }.
total(S) :- S = #sum { W,X : weight(X,W), in(X) }.
least(M) :- M = #min { X : in(X) }.
high :- 2 < #max { X : in(X) } < 7, #sum+ { W,X : weight(X,W) } > 1.
all :- in(X) : edge(X,_).
1 <= #sum { X : pick(X) : edge(X,_) } <= 4 :- all.
strong(X) :- line(X), #count { Y : strong(Y), edge(Y,X); 0 : in(X) } >= 1.
odd(X) :- weight(X,_), #sum { W,Y : odd(Y), weight(Y,W) } != 2.

% Directives.
:~ in(X). [X@1,X]
#minimize { 1@2,X : paint(X,red) }.
#maximize { 1,X : paint(X,blue) }.
#external switch(X) : line(X).
#heuristic in(X) : line(X). [1@1,sign]
#project in/1.
#project pick(X) : line(X).
#edge (X,Y) : path(X,Y), X < Y.
#show queen/2.
#show reach/2.
#show shown(X,N) : in(X), name(N).
#theory difference {
  term { - : 1, binary, left };
  &diff/0 : term, {<=}, term, any
}.
&diff { X - Y } <= 1 :- path(X,Y).

% Dear rules.
wide(1..400).
{ cell(X,Y) } :- wide(X), wide(Y).
:- cell(X,Y), cell(Y,Z), X < 12, Z < X.
far(X,Y) :- wide(X), wide(Y), Y = X + 1.
far(X,Z) :- far(X,Y), wide(Z), Z = Y + 1.

#program step(t).
later(t) :- line(t).
