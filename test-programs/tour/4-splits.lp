% A dear rule is divided into s tasks, each over a part of one
% literal's rows. A literal with T rows allows at most T
% splits.
%
% 1. Put the cursor in the last rule, and run
%    "Groundwork: Inspect Splits".
% 2. Raise s. Once the first literal has too few rows, a later
%    one wins, although each task must then repeat the join
%    before it.
% 3. Run "Groundwork: Ground", and choose "Compare levels".
%    With only one dear rule, only splits can keep a second
%    worker busy.
hub(1..4).
lorry(H,H*100+N) :- hub(H), N = 1..15.
stop(L,(L*37+N*N)\900) :- lorry(_,L), N = 1..80.
parcel(S,S*1000+N) :- S = 0..899, N = 1..60.

{ load(H,L,P) } :-
    hub(H), lorry(H,L), stop(L,S), parcel(S,P).
