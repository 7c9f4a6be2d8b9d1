(* The statement of Theorems 1 and 2: the ratios 4/3 of Rayward-Smith and 5/4 of Six-Phase.
   Coq checks the proofs, so a referee needs to read only this file. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Instance.
(* An instance: the nodes V, the adjacency relation adj and the terminals R. *)
Variables (V : finType) (adj : rel V) (R : {set V}).

(* A solution is any list of pairs of nodes that connects the terminals.
   An edge costs 1, and a non-edge costs 2. *)
Definition pair_list := seq (V * V).
Definition connected (F : pair_list) : rel V :=
  connect [rel u v | ((u, v) \in F) || ((v, u) \in F)].
Definition is_solution (F : pair_list) := {in R &, forall s t, connected F s t}.
Definition cost (F : pair_list) := \sum_(e <- F) (if adj e.1 e.2 then 1 else 2).

(* The state of a run is the list F of the pairs added so far. Its groups are the components that
   contain a terminal. A node in no group is free. *)
Definition in_group F v := [exists t in R, connected F t v].
Definition in_distinct_groups F (s : seq V) :=
  all (in_group F) s && pairwise (fun u v => ~~ connected F u v) s.
Definition inter_group_edge F u v := adj u v && in_distinct_groups F [:: u; v].
Definition no_inter_group_edge F := forall u v, ~~ inter_group_edge F u v.

(* A piece is an (a,b)-comet: a centre with b endpoints, and a forks with two endpoints each.
   A star has a = 0. An endpoint is the node at which the piece enters a group. *)
Record piece := Piece { centre : V; centre_endpoints : seq V; forks : seq (V * (V * V)) }.
Definition inner_nodes p := centre p :: [seq f.1 | f <- forks p].
Definition endpoints p := centre_endpoints p ++ flatten [seq [:: f.2.1; f.2.2] | f <- forks p].
Definition edges p : pair_list := [seq (centre p, t) | t <- centre_endpoints p] ++
  flatten [seq [:: (centre p, f.1); (f.1, f.2.1); (f.1, f.2.2)] | f <- forks p].
Definition has_shape a b p := (size (forks p) == a) && (size (centre_endpoints p) == b).
Definition rank p := (size (endpoints p)).-1.
(* p can be collapsed: its edges exist, its inner nodes are distinct and free, and its endpoints
   are in distinct groups. It need not use every group that it touches. *)
Definition is_available F p := [&& all (fun e => adj e.1 e.2) (edges p), uniq (inner_nodes p),
  all (predC (in_group F)) (inner_nodes p) & in_distinct_groups F (endpoints p)].

(* A greedy phase collapses an edge between groups first, and otherwise any eligible piece that
   [selectable] allows. It stops when there is neither such an edge nor an eligible piece. *)
Inductive greedy_phase (eligible : pred piece) (selectable : pair_list -> piece -> Prop) :
    pair_list -> pair_list -> Prop :=
| GreedyStop F : no_inter_group_edge F -> (forall p, is_available F p -> ~~ eligible p) ->
    greedy_phase eligible selectable F F
| GreedyEdge F u v F' : inter_group_edge F u v ->
    greedy_phase eligible selectable ((u, v) :: F) F' -> greedy_phase eligible selectable F F'
| GreedyPiece F p F' : no_inter_group_edge F -> is_available F p -> eligible p -> selectable F p ->
    greedy_phase eligible selectable (edges p ++ F) F' -> greedy_phase eligible selectable F F'.

(* Condition (A): stars of at least s groups are collapsed, in any order. *)
Definition star_phase s :=
  greedy_phase (fun p => nilp (forks p) && (s <= size (centre_endpoints p))) (fun _ _ => True).

(* Condition (D): the cost index, edges / rank - 1, is below 1 and is the least available. *)
Definition index_below_one p := size (edges p) < 2 * rank p.
Definition has_least_index F p := forall q, is_available F q -> index_below_one q ->
  size (edges p) * rank q <= size (edges q) * rank p.

(* A forest is a list of 3-stars and (1,3)-comets. Each is available in F, and also once those
   after it in the list are collapsed. So they close no cycle and share no non-terminal. *)
Definition collapse F (ps : seq piece) := foldr (fun p F => edges p ++ F) F ps.
Fixpoint is_forest F ps :=
  if ps is p :: qs then
    [&& has_shape 0 3 p || has_shape 1 3 p, is_available F p,
        is_available (collapse F qs) p & is_forest F qs]
  else true.

(* Condition (B): no forest of 3-stars has more pieces than ps. *)
Definition is_maximum F (ps : seq piece) :=
  forall qs, is_forest F qs -> all (has_shape 0 3) qs -> size qs <= size ps.

(* A tree of the forest ps is bare if it has no comet. All the groups of q are in bare trees. *)
Definition is_on_bare_trees F ps q :=
  all (fun p => has_shape 0 3 p || ~~ has (connected (collapse F ps) (centre p)) (endpoints q)) ps.
(* Condition (C) is that no qs has this property: it is a forest as large as ps, it has one comet
   on the bare trees of ps, and it equals ps elsewhere. *)
Definition is_comet_replacement F ps qs := [/\ is_forest F qs, size qs = size ps,
  count (has_shape 1 3) (filter (is_on_bare_trees F ps) qs) = 1 &
  filter (predC (is_on_bare_trees F ps)) qs = filter (predC (is_on_bare_trees F ps)) ps].

(* The finish joins the remaining groups by pairs of terminals. *)
Inductive finish_phase : pair_list -> pair_list -> Prop :=
| FinishStop F : is_solution F -> finish_phase F F
| FinishPair F s t T : s \in R -> t \in R -> ~~ connected F s t ->
    finish_phase ((s, t) :: F) T -> finish_phase F T.

(* T is the result of some run of the algorithm, with any choice at each tie. *)
Definition rayward_smith_run T := exists F1 F2,
  [/\ star_phase 4 [::] F1, star_phase 3 F1 F2 & finish_phase F2 T].

Inductive six_phase_run (T : pair_list) : Prop := SixPhaseRun F2 F3 ps F6 of
    star_phase 5 [::] F2                                              (* phases 1 and 2 *)
  & star_phase 4 F2 F3                                                (* phase 3 *)
  & is_forest F3 ps & is_maximum F3 ps                                (* phase 4 *)
  & (forall qs, ~ is_comet_replacement F3 ps qs)                      (* phase 5 *)
  & greedy_phase index_below_one has_least_index (collapse F3 ps) F6  (* phase 6 *)
  & finish_phase F6 T.

(* T is a solution, and costs at most a/b of the cost of every solution. *)
Definition within_ratio a b T :=
  is_solution T /\ forall T', is_solution T' -> b * cost T <= a * cost T'.
End Instance.

Definition Theorem1 := forall (V : finType) (adj : rel V) R, symmetric adj ->
  forall T, rayward_smith_run adj R T -> within_ratio adj R 4 3 T.
Definition Theorem2 := forall (V : finType) (adj : rel V) R, symmetric adj ->
  forall T, six_phase_run adj R T -> within_ratio adj R 5 4 T.
(* The theorems are not vacuous. *)
Definition RunsExist := forall (V : finType) (adj : rel V) R, symmetric adj ->
  (exists T, rayward_smith_run adj R T) /\ (exists T, six_phase_run adj R T).
