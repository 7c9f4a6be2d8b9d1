(* Executable tests on the state of a run, each proved equal to its definition in Statement.v.

   vm_compute cannot evaluate [connect] or finite sets efficiently, so the checker uses lists and
   a union-find function. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement Connectivity.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* vm_compute evaluates both arguments of &&. This conjunction short-circuits. *)
Notation "a &&& b" := (if a then b else false) (at level 55, right associativity, only parsing).

(* An instance whose nodes and terminals are given as lists. [memoize] evaluates a function once
   at every node, and stores the results in a table. *)
Record listed_instance := ListedInstance {
  node_type : finType;
  adjacent : rel node_type;
  node_list : seq node_type;
  terminal_list : seq node_type;
  node_list_complete : forall v, v \in node_list;
  memoize : (node_type -> node_type) -> node_type -> node_type;
  memoizeE : forall f v, memoize f v = f v }.
Arguments adjacent : clear implicits.

Definition terminal_set I := [set x in terminal_list I].

Section State.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).
Implicit Types (F : pair_list V) (p : piece V) (u v : V).

Definition list_neighbours u := filter (adj u) (node_list I).

Lemma mem_neighbours u v : adj u v -> v \in list_neighbours u.
Proof. by rewrite mem_filter node_list_complete => ->. Qed.

(* Maps each node to a representative of its component. *)
Fixpoint union_find F : V -> V :=
  if F is (u, v) :: H then
    let f := union_find H in let a := f u in let b := f v in
    fun x => let r := f x in if r == a then b else r
  else id.

Lemma union_findE F u v : (union_find F u == union_find F v) = connected F u v.
Proof.
apply/eqP/idP=> [e|j].
  suff J x : connected F x (union_find F x) by rewrite (connected_congr_l _ (J u)) e connected_sym.
  elim: F x {e} => [|[a b] F IH] x /=; first exact: connected_refl.
  have {}IH y : connected ((a, b) :: F) y (union_find F y).
    by apply: connected_mono (IH y) => e; rewrite inE orbC => ->.
  case: eqP => // e;
    rewrite (connected_congr_l _ (IH x)) e -(connected_congr_l _ (IH a))
    -(connected_congr_r _ (IH b)).
  exact/connected_pair/mem_head.
apply/eqP.
rewrite -(@connected_invariant _ F (fun x => union_find F u == union_find F x) u v _ j) //.
move=> a b ab; congr (_ == _).
elim: F ab {j} => // -[c d] F IH /predU1P[[-> ->]|/IH /= ->] //=.
by rewrite eqxx; case: ifP.
Qed.

Definition find_root F := memoize (union_find F).

Lemma find_rootE F u v : (find_root F u == find_root F v) = connected F u v.
Proof. by rewrite /find_root !memoizeE union_findE. Qed.

(* The data of one state that the tests share, so that it is computed once. *)
Record snapshot := Snapshot { get_root : V -> V; group_roots : seq V }.

Definition take_snapshot F :=
  let f := find_root F in Snapshot f (undup (map f (terminal_list I))).

Definition check_in_group s v := get_root s v \in group_roots s.

Definition check_distinct s (es : seq V) :=
  uniq (map (get_root s) es) &&& all (check_in_group s) es.

Definition check_available s p :=
  check_distinct s (endpoints p) &&& uniq (inner_nodes p) &&& all (predC (check_in_group s))
  (inner_nodes p) &&&
  all (fun e => adj e.1 e.2) (edges p).

Definition check_no_inter_group_edge s :=
  let members := filter (check_in_group s) (node_list I) in
  all (fun u => all (fun v => if adj u v then get_root s u == get_root s v else true) members)
  members.

Lemma check_in_groupE F v : check_in_group (take_snapshot F) v = in_group R F v.
Proof.
rewrite /check_in_group mem_undup -has_pred1 has_map /=.
by apply/hasP/exists_inP=> -[t a b]; exists t; move: a b; rewrite ?inE /= ?find_rootE.
Qed.

Lemma uniq_rootsE F (es : seq V) :
  uniq (map (find_root F) es) = pairwise (fun u v => ~~ connected F u v) es.
Proof. by rewrite uniq_pairwise pairwise_map; apply: eq_pairwise => u v /=; rewrite find_rootE. Qed.

Lemma check_distinctE F es : check_distinct (take_snapshot F) es = in_distinct_groups R F es.
Proof. by rewrite /check_distinct -/(_ && _) (eq_all (check_in_groupE F)) andbC uniq_rootsE. Qed.

Lemma check_availableE F p : check_available (take_snapshot F) p = is_available adj R F p.
Proof.
rewrite /check_available check_distinctE (@eq_all _ _ (predC (in_group R F))) => [|v /=];
  last by rewrite check_in_groupE.
by rewrite /is_available; case: (uniq _); case: (all _ (inner_nodes p));
  case: (in_distinct_groups _ _ _); case: (all _ _).
Qed.

Lemma check_no_inter_group_edge_sound F : check_no_inter_group_edge (take_snapshot F) ->
  no_inter_group_edge adj R F.
Proof.
move=> /allP h u v; rewrite /inter_group_edge in_distinct_groups2; apply/and4P=> -[a gu gv].
have member x : in_group R F x -> x \in filter (check_in_group (take_snapshot F)) (node_list I).
  by rewrite mem_filter check_in_groupE node_list_complete => ->.
by move/allP/(_ _ (member _ gv)): (h _ (member _ gu)); rewrite a find_rootE => ->.
Qed.

Definition compute_cost F := sumn [seq if adj e.1 e.2 then 1 else 2 | e <- F].

Lemma compute_costE F : compute_cost F = cost adj F.
Proof. by rewrite /compute_cost sumnE big_map. Qed.
End State.
