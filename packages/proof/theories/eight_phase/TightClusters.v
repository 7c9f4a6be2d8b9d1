(* Each cluster either has slack in proportion to its irregular nodes, or is tight: it has at most
   120 irregular nodes, and a tail starts at each of its nodes.

   The notation is that of Clusters.v. The classes of g4 are the groups before phase 4, and those
   of g8 are the groups after phase 7. S is the set of the solution's nodes. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes Clusters Irregularity StopConditions.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TightClusters.
Variables (T W : finType) (N : W -> {set T}) (adj : rel W) (g4 g8 : T -> T).
Variables (S parts : {set W}) (fork_set : W -> {set W}).
Implicit Types (I K A D F : {set W}) (X Y Z : {set T}) (u v c f : W).
Notation B := (class_image g4 N).
Notation C := (class_image g8 N).
Notation part_labels := (part_labels N fork_set).
Notation part_nodes c := (c |: fork_set c).
Notation node_count I := (#|I%SET| + fork_count fork_set I).
Hypotheses (adj_sym : symmetric adj) (refines48 : refines g4 g8) (card_B_le3 : forall v,
  #|B v| <= 3).
Hypothesis fork_spec : forall c f, f \in fork_set c -> adj c f && (#|N f| == 2).
Hypothesis two_star_has_fork : {in parts, forall c, #|N c| == 2 -> fork_set c != set0}.
Hypotheses (partsS : parts \subset S) (parts_cover : S \subset parts :|: coverage fork_set parts).
Hypothesis part_class_bound : forall c F, F \subset fork_set c ->
  #|C c :|: coverage C F| <= #|F| + 2 + (#|N c| == 0).

(* Before phase 4, a regular node touches three classes that no other node of S touches. *)
Definition is_regular v := (#|B v| == 3) && [forall u in S, (u != v) ==> [disjoint B v & B u]].

Definition touches_set v Y := ~~ [disjoint C v & Y].

(* v touches only classes of Y, and a tail on classes of Y starts at v. *)
Definition has_tail_in v Y := C v \subset Y /\ exists2 X, class_tail adj C 3 v X & X \subset Y.

(* Some node of S touches the set of classes Y, and a tail in Y starts at every such node. *)
Definition is_tight Y := (exists2 v, v \in S & touches_set v Y) /\
  {in S, forall v, touches_set v Y -> has_tail_in v Y}.

Lemma class_image_part (h : T -> T) c :
  class_image h part_labels c = class_image h N c :|: coverage (class_image h N) (fork_set c).
Proof. by rewrite coverage_class_image -imsetU. Qed.

Lemma part_node_labels c v : v \in part_nodes c -> N v \subset part_labels c.
Proof.
by case/setU1P=> [->|/(sub_coverage N) s]; [apply: subsetUl | apply: subset_trans s (subsetUr _ _)].
Qed.

Lemma exists_part v : v \in S -> exists2 c, c \in parts & v \in part_nodes c.
Proof.
by case/(subsetP parts_cover)/setUP=> [?|/bigcupP[c ? h]]; [exists v | exists c];
  rewrite // !inE ?eqxx ?h ?orbT.
Qed.

Lemma exists_part_in_cluster K Y v x : [disjoint coverage part_labels (parts :\: K) & Y] ->
  v \in S -> x \in N v -> x \in Y ->
  exists2 c, c \in K & v \in part_nodes c.
Proof.
move=> d /exists_part[c cp vc] xv xY; exists c => //; apply: contraFT (disjointFl d xY) => cK.
by apply/bigcupP; exists c; rewrite ?(subsetP (part_node_labels vc)) // inE cK.
Qed.

(* If a part with a forks touches a + 2 classes, a tail starts at each of its nodes. Each fork
   touches a class that the rest of the part does not, or the rest would violate Lemma 2. *)
Lemma full_part_has_tail c v : 0 < #|N c| -> #|fork_set c| + 2 <= #|class_image g8 part_labels c| ->
  v \in part_nodes c -> has_tail_in v (class_image g8 part_labels c).
Proof.
rewrite class_image_part => b0 full vc;
  have c0 : 0 < #|C c| by rewrite card_gt0 imset_eq0 -card_gt0.
have inF F f : f \in F -> C f \subset C c :|: coverage C F.
  by move/(sub_coverage C)/subset_trans; apply; apply: subsetUr.
have two q u : 1 < #|C u| -> exists2 X, class_tail adj C q.+1 u X & X \subset C u.
  case/card_gt1P=> x [y [xu yu xy]]; exists [set x; y]; first exact: ClassTailLast.
  by rewrite subUset !sub1set xu.
have base : 1 < #|C c| \/ exists2 f, f \in fork_set c & 1 < #|C f :\: C c|.
  case: (ltnP 1 #|C c|) => c1; [by left | right].
  case: (pickP [pred f in fork_set c | 1 < #|C f :\: C c|]) => [f /andP[]|no]; first by exists f.
  suff : #|C c :|: coverage C (fork_set c)| <= #|C c| + #|fork_set c|.
    by move: full c1; lia_cardinals.
  apply: (@leq_trans #|C c :|: coverage (fun f => C f :\: C c) (fork_set c)|).
    apply/subset_leq_card/subsetP=> x; rewrite !inE; case xc: (x \in C c) => //= /bigcupP[f ff xf].
    by apply/bigcupP; exists f; rewrite // inE xc.
  apply: leq_trans (card_setU_le _ _) _; rewrite leq_add2l -[#|fork_set c|]sum1_card.
  by apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => f ff; move: (no f);
    rewrite /= ff /= => h; rewrite leqNgt h.
have at_c q F : F \subset fork_set c -> 1 < #|C c| \/ (exists2 f, f \in F & 1 < #|C f :\: C c|) ->
    exists2 X, class_tail adj C q.+2 c X & X \subset C c :|: coverage C F.
  move=> Ff [/(two q.+1)[X l s]|[f fF]]; first by exists X => //;
    apply: subset_trans s (subsetUl _ _).
  case/card_gt1P=> x [y [/setDP[xf xc] /setDP[yf yc] xy]]; have /card_gt0P[z zc] := c0.
  exists (z |: [set x; y]); last by rewrite !subUset !sub1set inE zc !(subsetP (inF _ _ fF)).
  apply: ClassTailCons (zc) _ _ (ClassTailLast _ _ xf yf xy);
    last by case/andP: (fork_spec (subsetP Ff _ fF)).
  by rewrite !inE; apply/norP; split; [apply: contraNneq xc => <- | apply: contraNneq yc => <-].
case/setU1P: vc => [->|vf]; first by split; [apply: subsetUl | apply: at_c].
split; first exact: inF.
case: (ltnP 1 #|C v|) => [/(two 2)[X l s]|v1]; first by exists X => //;
  apply: subset_trans s (inF _ _ vf).
have [|X l s] := at_c 0 _ (subD1set (fork_set c) v).
  case: base => [|[f ff big]]; [by left | right; exists f => //].
  rewrite in_setD1 ff andbT; apply: contraTneq big => ->; rewrite -leqNgt.
  exact: leq_trans (subset_leq_card (subsetDl _ _)) v1.
have /subsetPn[x xv xo] : ~~ (C v \subset C c :|: coverage C (fork_set c :\ v)).
  apply/negP=> /setUidPr e; move: (part_class_bound (subD1set (fork_set c) v));
    rewrite -e setUCA -(coverage1 C v) -coverageU setD1K //.
  by move: full b0; rewrite (cardsD1 v (fork_set c)) vf; lia_cardinals.
exists (x |: X).
  by apply: ClassTailCons (xv) (contra (subsetP s x) xo) _ l; rewrite adj_sym;
    case/andP: (fork_spec vf).
rewrite subUset sub1set (subsetP (inF _ _ vf)) //=.
by apply/(subset_trans s)/setUS/coverageS/subD1set.
Qed.

(* The set D of the irregular nodes of a cluster is no larger than the cluster's irregularity. *)
Lemma irregular_node_bound K Y : K \subset parts -> saturated g4 Y ->
  coverage part_labels K \subset Y -> [disjoint coverage part_labels (parts :\: K) & Y] ->
  exists D, #|D| + 2 * #|coverage part_labels K| <=
    2 * total_slot_count N fork_set K + 2 * class_rank g4 Y + 2 * fork_count fork_set K +
    centre_deficit N K /\
    forall c v, c \in K -> v \in part_nodes c -> is_regular v || (v \in D).
Proof.
move=> Kp sY KY sep; pose A := class_image g4 part_labels;
  pose exclusive_classes c := A c :\: coverage A (K :\ c).
pose is_exclusive c :=
  [&& slot_count N fork_set c <= #|exclusive_classes c|, fork_set c == set0 & 2 < #|N c|].
have f2 c f : f \in fork_set c -> #|N f| = 2 by case/fork_spec/andP=> _ /eqP.
exists (coverage (fun c => if is_exclusive c then set0 else part_nodes c) K); split.
  have : #|coverage part_labels K| <=
    #|coverage A K| + class_rank g4 Y by rewrite coverage_class_image card_le_classes_rank.
  suff : \sum_(c in K) #|if is_exclusive c then set0 else part_nodes c| + \sum_(c in K)
    (#|A c| + #|exclusive_classes c|) <=
      2 * total_slot_count N fork_set K + 2 * fork_count fork_set K + centre_deficit N K.
    by move: (exclusive_coverage_bound A K)
      (card_coverage_le (fun c => if is_exclusive c then set0 else part_nodes c) K);
      rewrite /exclusive_classes; lia_cardinals.
  rewrite !big_distrr -!big_split; apply: leq_sum => c /(subsetP Kp) /two_star_has_fork;
    rewrite -card_gt0 => /implyP /=.
  have : #|A c| <= slot_count N fork_set c :=
    leq_trans (leq_imset_card _ _) (card_part_labels f2 c).
  have : #|exclusive_classes c| <= #|A c| := subset_leq_card (subsetDl _ _).
  case: ifP; rewrite /is_exclusive -cards_eq0 ?cards0 ?cardsU1;
    by move: #|exclusive_classes c| #|A c| #|fork_set c| #|N c| (slot_count _ _ _); lia_cardinals.
move=> c v cK vc; case ca: (is_exclusive c); last by apply/orP; right; apply/bigcupP; exists c;
  rewrite ?ca.
case/and3P: ca => big /eqP f0 b3; move: vc; rewrite f0 setU0 => /set1P->; apply/orP; left.
have eA : A c = B c by rewrite /A class_image_part f0 coverage0 setU0.
have o3 : 2 < #|exclusive_classes c| by apply: leq_trans big; apply: leq_trans b3 (leq_addr _ _).
have /eqP eo :
  exclusive_classes c == B c by rewrite eqEcard -{1}eA subsetDl (leq_trans (card_B_le3 c)).
rewrite /is_regular eqn_leq card_B_le3 -{1}eo o3; apply/forall_inP=> u uS; apply/implyP;
  apply: contraR.
case/intersectP=> _ /imsetP[x xc ->] /imsetP[y yu e].
have xY : x \in Y by apply/(subsetP KY)/bigcupP; exists c; rewrite // inE xc.
have [c' cK' uc] := exists_part_in_cluster sep uS yu (sY _ _ e xY).
have : g4 x \in exclusive_classes c by rewrite eo imset_f.
case/setDP=> _; apply: contraR => uc'; apply/bigcupP; exists c'; last first.
  by rewrite e imset_f // (subsetP (part_node_labels uc)).
by rewrite !inE cK' andbT; apply: contra uc' => /eqP e'; move: uc; rewrite e' f0 setU0 inE.
Qed.

(* w is the saving up to checkpoint 7, and w8 the saving after it. The weighted rank of Y is the
   part of the slack's positive terms that depends on Y alone. *)
Variables (w w8 : T -> nat) (weighted_rank : {set T} -> nat).
Hypothesis nonnegative_slack : forall K Y, K \subset parts -> saturated g8 Y ->
  coverage part_labels K \subset Y ->
  3 * #|coverage part_labels K| <= 4 * weight_sum w Y + 5 * node_count K.
Hypothesis irregularity_bound : forall K Y, K \subset parts -> saturated g8 Y ->
  coverage part_labels K \subset Y ->
  2 * total_slot_count N fork_set K + 2 * class_rank g4 Y + 2 * fork_count fork_set K +
  centre_deficit N K + 40 * slack_negative_terms N g4 fork_set K Y <=
  2 * #|coverage part_labels K| + 40 * (weighted_rank Y + 12 * node_count K).
Hypothesis saving_bound : forall Y, saturated g8 Y -> weighted_rank Y + 3 * class_rank g8 Y <=
  12 * weight_sum w Y + 6 * class_rank g4 Y + 36 * weight_sum w8 Y.

(* #|D| is at most 480 times the slack of the parts I in the main inequality. *)
Definition slack_covers D I Z := #|D| + 480 * (3 * #|coverage part_labels I|) <=
  480 * (4 * (weight_sum w Z + weight_sum w8 Z) + 5 * node_count I).

(* The dichotomy for one cluster K with labels Y. D is the set of its irregular nodes. *)
Lemma cluster_dichotomy K Y c0 : K \subset parts -> saturated g8 Y ->
  coverage part_labels K \subset Y -> [disjoint coverage part_labels (parts :\: K) & Y] ->
  #|g8 @: Y| <= 1 + \sum_(c in K) #|g8 @: part_labels c|.-1 -> c0 \in K ->
  exists2 D : {set W}, forall c v, c \in K -> v \in part_nodes c ->
  is_regular v || (v \in D) & slack_covers D K Y \/
    [/\ slack_covers set0 K Y, #|D| <= 120, is_tight (g8 @: Y) & forall c v, c \in K ->
    v \in part_nodes c -> touches_set v (g8 @: Y)].
Proof.
move=> Kp sY KY sep le cK; have [D [sz al]] :=
  irregular_node_bound Kp (saturated_refines refines48 sY) KY sep; exists D => //.
pose max_classes c := #|fork_set c| + 1 + (2 - #|N c|).
have l2 c : #|g8 @: part_labels c| <= #|fork_set c| + 2 + (#|N c| == 0).
  by rewrite -/(class_image _ _ _) class_image_part part_class_bound.
have below c : #|g8 @: part_labels c|.-1 <= max_classes c.
  by move: (l2 c); rewrite /max_classes; lia_cardinals.
have eT : \sum_(c in K) max_classes c = node_count K + centre_deficit N K.
  by rewrite !big_split /= sum1_card [_ + #|K|]addnC.
have [|[r0 [D120 eq]]] : slack_covers D K Y \/
    slack_covers set0 K Y /\ #|D| <= 120 /\
      \sum_(c in K) max_classes c <= \sum_(c in K) #|g8 @: part_labels c|.-1; [|by left|right].
  have : \sum_(c in K) #|g8 @: part_labels c|.-1 <= \sum_(c in K) max_classes c by apply: leq_sum.
  move: (nonnegative_slack Kp sY KY) (irregularity_bound Kp sY KY) (saving_bound sY)
    (class_rankE g8 Y) (subset_leq_card KY) sz le eT.
  by rewrite /slack_covers /slack_negative_terms cards0; lia_cardinals.
have full c : c \in K -> 0 < #|N c| /\ #|fork_set c| + 2 <= #|class_image g8 part_labels c|.
  move=> ck; have : \sum_(i in K :\ c) #|g8 @: part_labels i|.-1 <=
    \sum_(i in K :\ c) max_classes i by apply: leq_sum.
  by move: eq (l2 c); rewrite !(big_setD1 c ck) /= {1}/max_classes /class_image; lia_cardinals.
have MY c : c \in K -> class_image g8 part_labels c \subset g8 @: Y.
  by  move/(sub_coverage part_labels) => s; apply/imsetS/(subset_trans s).
have mt c v : c \in K -> v \in part_nodes c -> touches_set v (g8 @: Y).
  move=> ck vc; have /card_gt0P[x xv] : 0 < #|N v|.
    by case/setU1P: vc => [->|/fork_spec/andP[_ /eqP->]] //; case: (full _ ck).
  by apply/intersectP; exists (g8 x); [|apply/(subsetP (MY _ ck))];
    rewrite imset_f // (subsetP (part_node_labels vc)).
split=> //; split; first by exists c0;
  [apply/(subsetP partsS)/(subsetP Kp) | apply: mt cK (setU11 _ _)].
move=> v vS /intersectP[_ /imsetP[x xv ->] /imsetP[y yY /esym e]].
have [c ck vc] := exists_part_in_cluster sep vS xv (sY _ _ e yY); have [b0 fu] := full _ ck.
have [s [X l s']] := full_part_has_tail b0 fu vc; split; first exact: subset_trans s (MY _ ck).
by exists X => //; apply: subset_trans s' (MY _ ck).
Qed.

(* The dichotomy for all clusters. Ts is the set of the tight ones. Every node is regular, or is
   covered by slack, or is one of the at most 120 irregular nodes of a tight cluster. *)
Lemma cluster_decomposition I Z : I \subset parts -> saturated g8 Z ->
  coverage part_labels I \subset Z -> [disjoint coverage part_labels (parts :\: I) & Z] ->
  exists (Ts : {set {set T}}) (Slack Tight : {set W}),
  [/\ forall Y, Y \in Ts -> is_tight Y /\ Y \subset g8 @: Z,
    {in Ts &, forall Y Y', Y != Y' -> [disjoint Y & Y']}, slack_covers Slack I Z,
    #|Tight| <= 120 * #|Ts| &
    forall c v, c \in I -> v \in part_nodes c ->
      [\/ is_regular v, v \in Slack | v \in Tight /\ exists2 Y, Y \in Ts & touches_set v Y]].
Proof.
have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt Ip sZ IZ sep.
case: (set_0Vmem I) => [->|[c cI]].
  by exists set0, set0, set0; split=> [Y|Y Y'|||c v];
    rewrite ?inE // /slack_covers ?coverage0 !cards0.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have lt' : #|I :\: K| < n by move: (card_split KI) K0 lt; lia_cardinals.
have side (J : {set W}) X : X \subset Z -> [disjoint coverage part_labels (I :\: J) & X] ->
  [disjoint coverage part_labels (parts :\: J) & X].
  move=> XZ d; apply/negPn/intersectP=> -[x /bigcupP[v /setDP[vp vJ] xv] xX].
  case vI: (v \in I); [move: (disjointFl d xX) | move: (disjointFl sep (subsetP XZ _ xX))];
    by move/bigcupP; apply; exists v; rewrite // inE ?vI ?vJ.
have [|Ts [Slack [Tight [ti dis ri re al]]]] :=
  IH _ _ lt' (subset_trans (subsetDl _ _) Ip) (saturatedD sZ sY) DY.
  apply: side (subsetDl _ _) _; rewrite setDDr setDv set0U (setIidPr KI).
  by apply: disjointWl KY _; rewrite disjoint_sym; apply/setDidPl; rewrite setDDl setUid.
have [|D od alt] := cluster_dichotomy (subset_trans KI Ip) sY KY _ leY cK.
  by apply: side YZ _; apply: disjointWl DY _; apply/setDidPl; rewrite setDDl setUid.
have add D' : slack_covers D' K Y -> slack_covers (D' :|: Slack) I Z.
  move: ri (card_coverage_split part_labels KI) (card_setU_le D' Slack).
  by rewrite /slack_covers /weight_sum /fork_count !(sum_split _ YZ) (sum_split _ KI)
    (card_split KI); lia_cardinals.
have ti' X : X \in Ts -> is_tight X /\ X \subset g8 @: Z.
  by case/ti=> ? s; split=> //; apply/(subset_trans s)/imsetS/subsetDl.
have rest c' : c' \in I -> c' \in K \/ c' \in I :\: K.
  by rewrite inE => ->; case: (_ \in _); [left | right].
case: alt => [/add r|[/add r D120 tY mt]].
  exists Ts, (D :|: Slack), Tight; split=> // c' v /rest[/od h /h /orP[]|/al h /h[]] p;
    by [apply: Or31 | apply: Or32; rewrite inE p ?orbT | apply: Or33].
have off X : X \in Ts -> [disjoint g8 @: Y & X].
  by case/ti=> _ s; apply: disjointWr s _; rewrite -setI_eq0 saturated_image_disjoint.
have new : g8 @: Y \notin Ts.
  by apply/negP=> /off; apply/negP/intersectP; case: tY => -[v _ /intersectP[x _ xY]] _; exists x.
rewrite set0U in r; exists (g8 @: Y |: Ts), Slack, (D :|: Tight); split=> //.
- by move=> X /setU1P[->|/ti'] //; split=> //; apply: imsetS.
- move=> X X' /setU1P[->|XT] /setU1P[->|XT']; rewrite ?eqxx //; last exact: dis.
    by rewrite off.
  by rewrite disjoint_sym off.
- by rewrite cardsU1 new; move: (card_setU_le D Tight) D120 re; lia_cardinals.
move=> c' v /rest[ck vc|/al h /h[p|p|[p [X XT m]]]]; try by [apply: Or31 | apply: Or32].
  case/orP: (od _ _ ck vc) => p; [exact: Or31 | apply: Or33].
  by split; [rewrite inE p | exists (g8 @: Y); [apply: setU11 | apply: mt ck vc]].
by apply: Or33; split; [rewrite inE p orbT | exists X => //; apply: setU1r].
Qed.
End TightClusters.
