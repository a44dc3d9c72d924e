% Give each exam a slot and a room.
%
% 1. Hover over the last constraint. It expects a ground rule
%    for each clash, each slot, and each pair of rooms. But
%    rooms play no part.
% 2. Save, and note the number of rules in the status bar.
% 3. Derive during(E,T) from held(E,T,_), and use that in the
%    constraint. Save again: the status bar shows what you
%    gained.
#const exams = 60.

exam(1..exams). slot(1..12). room(1..10).

% Two exams clash if some student takes both.
takes(S,(S*K*K+K)\exams+1) :- S = 1..exams*2, K = 1..3.
clash(A,B) :- takes(S,A), takes(S,B), A < B.

{ held(E,T,R) : slot(T), room(R) } = 1 :- exam(E).
:- slot(T), room(R), #count { E : held(E,T,R) } > 1.

:- clash(A,B), held(A,T,RoomA), held(B,T,RoomB).

#show held/3.
