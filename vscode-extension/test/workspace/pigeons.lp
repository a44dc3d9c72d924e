pigeon(1..15). hole(1..14).
{ in(P,H) : hole(H) } = 1 :- pigeon(P).
:- in(P,H), in(Q,H), P < Q.
