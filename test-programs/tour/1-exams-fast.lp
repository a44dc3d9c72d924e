% The rooms are projected away once, so the constraint has a
% ground rule for each clash and slot, and no more.
#const exams = 60.

exam(1..exams). slot(1..12). room(1..10).

% Two exams clash if some student takes both.
takes(S,(S*K*K+K)\exams+1) :- S = 1..exams*2, K = 1..3.
clash(A,B) :- takes(S,A), takes(S,B), A < B.

{ held(E,T,R) : slot(T), room(R) } = 1 :- exam(E).
:- slot(T), room(R), #count { E : held(E,T,R) } > 1.

during(E,T) :- held(E,T,_).
:- clash(A,B), during(A,T), during(B,T).

#show held/3.
