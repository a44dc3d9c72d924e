#!/usr/bin/env groundwork
% Each construct of the language at least once. The fuzzer mutates passages of this file.
%* A block comment %* within another *%
   over two lines. *%
#const n = 3. #const m=f(1,"a"). [override]
#include "other.lp". #include <incmode>.
node(1). edge(1,-2).  -off(a_B',"x. \"y\" % z\n",f(g(1),(2,b)),-c). bare.
least(-2147483648). most(2147483647). % größe
wrapped(3000000000, 0xFF, 0o17, 0b101).
cell(1..n, 1 .. n+1). pool(1,2;3,4). tuple((), (a,), (a;b,c), #inf, #supremum).
sum(X+Y*2, X - -Y, X/2\3, 2**3**2, X&1?2^4, ~X, |X-|Y||, |1;2|) :- pair(X, Y).
call(@f(1;2), @g).
far(X,Y) :- node(X), node(Y),
            not reach(X,Y), not not near(X,_), % why
            0 < X < Y <= 9, X != Y, X <> Y, X == X.
a | b ; c, d :- #true; not #false.
red(X) v green(X) v -v :- node(X), v.
a(X) : node(X), not b(X) ; c : .
not a :- b : c, d; e.
1 { in(X) : node(X) ; not out } 2.
{ a } = 1 :- 1 <= { b ; c : d } < n.
1 < #sum { W,X : pick(X) : size(X,W); : all } < 9.
total(S) :-
    S = #sum+ {
        W,X : size(X,W),
              pick(X);
        1
    },
    not #count { X : a(X) } > 2, #min { } != #sup, 3 #max { X : a(X) }.
:- . :- a.
:~ pick(X), size(X,W). [W@1, X]
#minimize { W@2,X : size(X,W); 1 }. #maximise { }.
#show. #show in/1. #show -off/4. #show f(X) : in(X), not a; b. #show 1/2.
#defined size/2. #defined -size/2.
#external e(1;2). #external e(X) : node(X). [true]
#heuristic in(X) : node(X). [X@1, sign]
#project in/1. #project in(X) : node(X).
#edge (X,Y; 1,2) : edge(X,Y).
#program step(t, u). #program base.
reach(1,X)?
done?
#theory csp {
    term { - : 2, unary; + : 1, binary, left; .. : 0, binary, right };
    &sum/0 : term, {<=, =}, term, any;
    &show/1 : term, directive
}.
&sum { x(X) + -1, "s" : node(X), X > 1; [a, (b,), {c}] ; : a } <= -n :- not &show(1) { not 1..2 }, &a.
#script (python)
def f(x):  # 100%. "Not ASP.
    return x.number
#end.
