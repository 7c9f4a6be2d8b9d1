(* The statement of Theorem 4: the ratio 5/4 - 1/10^8 of Eight-Phase. It extends Statement.v. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Instance.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F E : pair_list V) (es ins : seq V).

(* In state F, the graph edges E connect the endpoints es, which are in distinct groups, through
   the free nodes ins. Stars, comets and edges between groups are special cases. *)
Definition is_subtree (F E : pair_list V) (es ins : seq V) := [/\
  all (fun e => adj e.1 e.2) E,
  all (fun e => (e.1 \in es ++ ins) && (e.2 \in es ++ ins)) E,
  in_distinct_groups R F es, all (predC (in_group R F)) ins &
  {in es ++ ins &, forall u v, connected (E ++ F) u v}].

(* E has at most t free nodes, and its cost index, edges / (endpoints - 1) - 1, is at most a/b. *)
Definition is_improving_tree t a b F E := exists es ins, [/\ is_subtree F E es ins, size ins <= t,
  1 < size es & b * size E <= (a + b) * (size es - 1)].

(* A search collapses such trees, in any order, until the condition [stop] holds. *)
Inductive search_until t a b (stop : pair_list V -> Prop) : pair_list V -> pair_list V -> Prop :=
| SearchStop F : stop F -> search_until t a b stop F F
| SearchTree F E F' : is_improving_tree t a b F E -> search_until t a b stop (E ++ F) F' ->
  search_until t a b stop F F'.

(* The free node v is adjacent to the s endpoints es. *)
Definition is_star F s v es := [&& ~~ in_group R F v, size es == s & all (adj v) es].

(* Phase 3b may stop when there is no edge between groups, and none of these has its endpoints in
   distinct groups: a 4-star, two adjacent 3-stars, five 3-stars adjacent to one free node. *)
Definition no_cluster F := [/\ no_inter_group_edge adj R F,
  forall v es, is_star F 4 v es -> ~~ in_distinct_groups R F es,
  forall u v es es', adj u v -> is_star F 3 u es -> is_star F 3 v es' ->
    ~~ in_distinct_groups R F (es ++ es') &
  forall u (l : seq (V * seq V)), ~~ in_group R F u -> size l = 5 ->
    all (fun s => adj u s.1 && is_star F 3 s.1 s.2) l ->
    ~~ in_distinct_groups R F (flatten (map snd l))].

(* A tail is a path of at most q free nodes from v. Each has one endpoint, and the last has two. *)
Inductive is_tail F : nat -> V -> seq V -> Prop :=
| TailLast q v x y : ~~ in_group R F v -> adj v x -> adj v y -> is_tail F q.+1 v [:: x; y]
| TailCons q v x v' es : ~~ in_group R F v -> adj v x -> adj v v' -> is_tail F q v' es ->
  is_tail F q.+1 v (x :: es).

(* The centre u has n branches. Each is an endpoint of u, or a tail of at most three nodes. *)
Inductive has_branches F u : nat -> seq V -> Prop :=
| BranchNil : has_branches F u 0 [::]
| BranchEndpoint n es x : adj u x -> has_branches F u n es -> has_branches F u n.+1 (x :: es)
| BranchTail n es v es' : adj u v -> is_tail F 3 v es' -> has_branches F u n es ->
  has_branches F u n.+1 (es' ++ es).

(* Phase 7 may stop when there is no edge between groups, and no free centre has three branches
   with their endpoints in distinct groups. *)
Definition no_long_comet F := no_inter_group_edge adj R F /\
  forall u es, ~~ in_group R F u -> has_branches F u 3 es -> ~~ in_distinct_groups R F es.

Inductive eight_phase_run (T : pair_list V) : Prop := EightPhaseRun F1 F2 F3 F4 ps F6 F7 of
    star_phase adj R 7 [::] F1 & star_phase adj R 5 F1 F2  (* phases 1 and 2 *)
  & star_phase adj R 4 F2 F3                               (* phase 3 *)
  & search_until 6 4 9 no_cluster F3 F4                    (* phase 3b *)
  & is_forest adj R F4 ps & is_maximum adj R F4 ps         (* phase 4 *)
  & (forall qs, ~ is_comet_replacement adj R F4 ps qs)     (* phase 5 *)
  & greedy_phase adj R (@index_below_one V) (has_least_index adj R)
      (collapse F4 ps) F6                                  (* phase 6 *)
  & search_until 10 11 12 no_long_comet F6 F7              (* phase 7 *)
  & finish_phase R F7 T.
End Instance.

(* The ratio is 5/4 - 1/10^8. *)
Definition Theorem4 := forall (V : finType) (adj : rel V) R, symmetric adj ->
  forall T, eight_phase_run adj R T ->
  within_ratio adj R (125 * 1000 * 1000 - 1) (100 * 1000 * 1000) T.

(* The theorem is not vacuous. *)
Definition EightPhaseRunsExist := forall (V : finType) (adj : rel V) R,
  exists T, eight_phase_run adj R T.
