(* The saving of each phase, as a rate per unit of rank in every saturated set of labels. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Saving.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Implicit Types (F : pair_list V) (u v : V) (p : piece V) (es ins : seq V) (x y : T) (Z : {set T}).
Notation in_distinct_groups := (in_distinct_groups R).
Notation is_available := (is_available adj R).
Notation cost := (cost adj).
Notation label_class := (@label_class _ _ T).
Notation extends_base := (extends_base T).

(* From F to F', each unit of rank gained in a saturated set saves at least a/b there. The weight
   w x is the saving that is assigned to the label x. *)
Definition saves_at_rate a b F F' :=
  [/\ {subset F <= F'}, pairs_in_groups R F -> pairs_in_groups R F' & exists2 w : T -> nat,
  cost F' + \sum_(x in setT) w x + 2 * class_rank (label_class F) setT <=
  cost F + 2 * class_rank (label_class F') setT &
  forall Z, saturated (label_class F') Z ->
  a * class_rank (label_class F') Z <= a * class_rank (label_class F) Z + b * \sum_(x in Z) w x].

(* Six-Phase needs only rates that are multiples of 1/12. *)
Notation saves_twelfths a := (saves_at_rate a 12).

Lemma saves_refl a b F : saves_at_rate a b F F.
Proof. by split=> //; exists (fun=> 0) => [|Z _]; rewrite big1 // ?muln0 addn0. Qed.

Lemma saves_trans a b F1 F F2 : extends_base F -> saves_at_rate a b F F1 ->
  (extends_base F1 -> saves_at_rate a b F1 F2) -> saves_at_rate a b F F2.
Proof.
move=> l [s1 c1 [w1 t1 z1]]; have l1 := extends_base_mono s1 l; case/(_ l1)=> s2 c2 [w2 t2 z2].
split=> [e /s1 /s2|/c1 /c2|] //; exists (fun x => w1 x + w2 x) => [|Z sZ]; rewrite big_split /=.
  by move: t1 t2; clear; lia.
by move: (z2 _ sZ) (z1 _ (saturated_refines (label_class_refines l1 s2) sZ)); clear; lia.
Qed.

(* One step that saves sv. Its saving is assigned to the class of one of its endpoints. *)
Lemma saves_step a b sv F F' es ins : extends_base F -> collapse_step R F F' es ins ->
  cost F' + sv <= cost F + 2 * (size es).-1 -> a * (size es).-1 <= b * sv -> saves_at_rate a b F F'.
Proof.
move=> l st c le; split; [exact: step_subset st | exact: step_pairs_in_groups st |].
have [e ee] : exists e, e \in es.
  by case: (es) (step_nonempty st) => // e ? _; exists e; apply: mem_head.
have S (Z : {set T}) : \sum_(x in Z) (x == node_class T F e) * sv = (node_class T F e \in Z) * sv.
  by rewrite big_mkcond (bigD1 (node_class T F e)) //= big1 => [|x /negbTE->]; rewrite ?eqxx ?addn0;
    case: ifP.
exists (fun x => (x == node_class T F e) * sv) => [|Z sZ]; rewrite S (step_class_rank l st ee) //.
  by rewrite inE; move: c; clear; lia.
by case: (_ \in _); rewrite ?mul1n ?mul0n mulnDr leq_add2l ?muln0.
Qed.

Lemma saves_inter_group_edge a F u v : a <= 12 -> extends_base F -> inter_group_edge adj R F u v ->
  saves_twelfths a F ((u, v) :: F).
Proof.
move=> le l /andP[uv /step_pair st]; apply: (@saves_step a 12 1 _ _ _ _ l st); rewrite ?muln1 //.
by rewrite /Statement.cost big_cons /= uv; clear; lia.
Qed.

(* p saves at least a/12 per unit of its rank, and its saving is positive. *)
Definition piece_saves a p :=
  index_below_one p && (a * rank p <= 12 * (2 * rank p - size (edges p))).

Lemma saves_piece a F p : extends_base F -> is_available F p -> piece_saves a p ->
  saves_twelfths a F (edges p ++ F).
Proof.
move=> l av /andP[lt le]; apply: saves_step l (step_piece av _) _ le; rewrite ?(cost_piece av);
  by move: lt; rewrite /index_below_one /rank; clear; lia.
Qed.

Lemma saves_greedy_phase a (eligible : pred (piece V)) selectable F F' : a <= 12 ->
  (forall p, eligible p -> piece_saves a p) ->
  greedy_phase adj R eligible selectable F F' -> extends_base F -> saves_twelfths a F F'.
Proof.
move=> le h; elim=> {F F'} [F _ _ _|F u v F' b _ IH l|F p F' _ av /h pp _ _ IH l].
- exact: saves_refl.
- exact: saves_trans l (saves_inter_group_edge le l b) IH.
exact: saves_trans l (saves_piece l av pp) IH.
Qed.

(* A star of at least s groups saves at least (s - 2)/(s - 1) per unit of rank. *)
Lemma saves_star_phase a s F F' : 2 < s -> a * s.-1 <= 12 * (s - 2) ->
  star_phase adj R s F F' -> extends_base F -> saves_twelfths a F F'.
Proof.
move=> s2 le; have a12 : a <= 12 by nia.
apply: saves_greedy_phase => // p /andP[/eqP f0];
  rewrite /piece_saves /index_below_one /rank size_endpoints size_edges f0.
by move: (size _) => n sn; apply/andP; split; nia.
Qed.

Lemma saves_finish_phase F F' : finish_phase R F F' -> extends_base F -> saves_twelfths 0 F F'.
Proof.
elim=> {F F'} [F _ _|F s t F' sR tR no _ IH l]; first exact: saves_refl.
have /step_pair st :
  in_distinct_groups F [:: s; t] by rewrite in_distinct_groups2 !terminal_in_group.
apply: saves_trans (l) (@saves_step 0 12 0 _ _ _ _ l st _ _) IH => //.
by rewrite /Statement.cost big_cons /=; case: ifP => _; clear; lia.
Qed.
End Saving.

Notation saves_twelfths adj T a := (saves_at_rate adj T a 12).
