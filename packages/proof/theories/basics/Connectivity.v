(* Connectivity by a list of pairs is an equivalence, and is monotone in the list. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Connectivity.
Variables (V : finType) (R : {set V}).
Implicit Types (F : pair_list V) (u v : V).
Notation in_group := (in_group R).
Notation in_distinct_groups := (in_distinct_groups R).

Lemma connected_refl F u : connected F u u.
Proof. exact: connect0. Qed.

Lemma connected_sym F u v : connected F u v = connected F v u.
Proof. by apply: sym_connect_sym => a b /=; rewrite orbC. Qed.

Lemma connected_trans F v u w : connected F u v -> connected F v w -> connected F u w.
Proof. exact: connect_trans. Qed.

Lemma connected_congr_r F u v w : connected F u v -> connected F w u = connected F w v.
Proof. by move=> j; apply/idP/idP=> /connected_trans; apply; rewrite // connected_sym. Qed.

Lemma connected_congr_l F u v w : connected F u v -> connected F u w = connected F v w.
Proof. by move=> j; rewrite connected_sym (connected_congr_r _ j) connected_sym. Qed.

Lemma connected_pair F u v : (u, v) \in F -> connected F u v.
Proof. by move=> e; apply: connect1; rewrite /= e. Qed.

(* A predicate that agrees on the two nodes of each pair is constant on each component. *)
Lemma connected_invariant F (P : pred V) u v : (forall a b, (a, b) \in F -> P a = P b) ->
  connected F u v -> P u = P v.
Proof. by move=> h; apply: (@closed_connect _ _ P) => a b /orP[] /h. Qed.

Lemma connected_mono F F' u v : {subset F <= F'} -> connected F u v -> connected F' u v.
Proof.
by move=> s j; rewrite -(@connected_invariant F (connected F' u) u v _ j) ?connected_refl //
  => a b /s /connected_pair /connected_congr_r.
Qed.

Lemma in_group_mono F F' u : {subset F <= F'} -> in_group F u -> in_group F' u.
Proof. by move=> s /exists_inP[t tR /(connected_mono s) j]; apply/exists_inP; exists t. Qed.

Lemma in_group_congr F u v : connected F u v -> in_group F u = in_group F v.
Proof. by move=> j; apply: eq_existsb => t; rewrite (connected_congr_r _ j). Qed.

Lemma terminal_in_group F t : t \in R -> in_group F t.
Proof. by move=> tR; apply/exists_inP; exists t; rewrite ?connected_refl. Qed.

Lemma in_distinct_groups2 F u v :
  in_distinct_groups F [:: u; v] = [&& in_group F u, in_group F v & ~~ connected F u v].
Proof. by rewrite /Statement.in_distinct_groups /= !andbT andbA. Qed.

Lemma in_distinct_groups_subseq F s t : subseq s t -> in_distinct_groups F t ->
  in_distinct_groups F s.
Proof.
move=> st /andP[/allP a /(subseq_pairwise st) b]; apply/andP; split=> //.
by apply/allP=> x /(mem_subseq st) /a.
Qed.
End Connectivity.
