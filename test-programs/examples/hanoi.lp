% The towers of Hanoi, with a program part for each step. Three disks need seven moves:
%   groundwork hanoi.lp --parts 'base,step(1..7),check(7)' | clasp
#const disks = 3.

peg(a;b;c).
disk(1..disks).
on(D,a,0) :- disk(D).

#show move/3.

#program step(t).
{ move(D,P,t) : disk(D), peg(P) } = 1.

moved(D,t) :- move(D,_,t).
on(D,P,t) :- move(D,P,t).
on(D,P,t) :- on(D,P,t-1), not moved(D,t).

% No smaller disk may lie on the peg that a disk leaves, or on the one that it goes to.
:- moved(D,t), on(D,P,t-1), on(E,P,t-1), E < D.
:- move(D,P,t), on(E,P,t-1), E <= D.

#program check(t).
:- disk(D), not on(D,c,t).
