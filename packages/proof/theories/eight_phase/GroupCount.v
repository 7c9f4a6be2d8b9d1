(* After an exhaustive search, the number of groups is bounded by the cost of any solution. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase StatementSubtreeSearch Coverage Classes.
From Steiner12 Require Import Connectivity SpanningBounds Labelling TouchedClasses Search.
From Steiner12 Require Import RootedTrees.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section GroupCount.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R) (t a b : nat)
  (F : pair_list V).
Hypotheses (adj_sym : symmetric adj) (lF : extends_base T F) (no : no_improving_tree adj R t a b F).
Notation A := (touched_classes adj T F).
Notation node_class := (node_class T F).

(* A tree of at most t free nodes touches few classes, or it would be an improving tree. *)
Lemma small_tree_class_bound r K : rooted_tree adj r K -> {in K, forall v, ~~ in_group R F v} ->
  #|K| <= t ->
  a * #|coverage A K| <= a + b * #|K|.
Proof.
move=> /tree_edges[E [sz ed j]] fr Kt; rewrite leqNgt; apply/negP=> big.
pose src l := odflt r [pick v in K | l \in A v]; pose dst l := class_neighbour adj F (src l) l.
pose ls := enum (coverage A K).
have W l : l \in ls ->
  [/\ src l \in K, adj (src l) (dst l), in_group R F (dst l) & node_class (dst l) = l].
  rewrite mem_enum /dst /src => /bigcupP[v vK lv].
  by case: pickP => [u /andP[uK /class_neighbourP[]]|/(_ v)] //; rewrite vK lv.
pose E' := [seq (src l, dst l) | l <- ls] ++ E.
have jK v : v \in K -> connected (E' ++ F) r v.
  by move/j; apply: connected_mono => e eE; rewrite !mem_cat eE orbT.
have jall v : v \in map dst ls ++ enum K -> connected (E' ++ F) r v.
  rewrite mem_cat mem_enum => /orP[/mapP[l ll ->]|/jK //]; have [/jK h _ _ _] := W _ ll.
  by apply: connected_trans h (connected_pair _);
    rewrite !mem_cat (map_f (fun l => (src l, dst l))).
apply: (@no E'); exists (map dst ls), (enum K); split; first split.
- by apply/allP=> e; rewrite mem_cat => /orP[/mapP[l /W[_ ? _ _] ->]|/ed/andP[]].
- apply/allP=> e; rewrite !mem_cat !mem_enum => /orP[/mapP[l ll ->]|/ed/and3P[_ -> ->]];
    rewrite ?orbT //=.
  by have [-> _ _ _] := W _ ll; rewrite (map_f dst ll) orbT.
- rewrite (in_distinct_groupsE _ lF) all_map -map_comp map_id_in ?enum_uniq ?andbT => [|l /W[] //].
  by apply/allP=> l /W[].
- by apply/allP=> v; rewrite mem_enum => /fr.
- by move=> u v /jall /connected_congr_l <- /jall.
- by rewrite -cardE.
- by rewrite size_map -cardE; move: #|coverage A K| big; clear; nia.
by rewrite size_cat !size_map -cardE; move: #|coverage A K| big; rewrite -sz; clear; nia.
Qed.

(* With f = cost O + 1 - #|R|, the number of groups is at most 1 + f * (b/a + (1 + b/a) / L). *)
Theorem group_count_bound L (O : pair_list V) : 0 < L -> 2 * L <= t -> a <= b -> is_solution R O ->
  a * L * #|@label_class _ _ T F @: setT|.-1 <= (b * L + a + b) * (cost adj O + 1 - #|R|).
Proof.
move=> L0 Lt ab sp; pose t0 := representative (default_label T);
  pose C := [set v | connected O t0 v].
pose S := [set v in C | ~~ in_group R F v]; have nb := exhausted_no_inter_group_edge no.
have RC : R \subset C by apply/subsetP=> s sR; rewrite inE sp ?representative_terminal.
have nodes : #|R| + #|S| <= 1 + size O :=
  solution_size_bound F (representative_terminal (default_label T)) sp.
have [Ks [szK co al]] := tree_decomposition adj_sym S.
pose comp v := head set0 [seq K : {set V} <- Ks | v \in K].
have compP v : v \in S -> (v \in comp v) && (comp v \in Ks).
  move/co; rewrite has_count -size_filter => /(mem_nth set0).
  by rewrite nth0 mem_filter.
pose phi v :=
  if in_group R F v then node_class v else odflt (default_label T) [pick l in coverage A (comp v)].
pose non_edges := [seq e <- O | ~~ adj e.1 e.2].
pose As := [seq [set phi e.1; phi e.2] | e <- non_edges] ++ [seq coverage A K | K <- Ks].
have span : #|@label_class _ _ T F @: setT| <= 1 + \sum_(X <- As) #|X|.-1.
  apply: leq_trans (@spanning_sets_bound _ _ phi As O t0 _).
    apply/subset_leq_card/subsetP=> _ /imsetP[x _ ->].
    by apply/imsetP; exists (representative x);
      [apply/(subsetP RC)/representative_terminal | rewrite /phi representative_in_group].
  move=> u v uv tu; case ad: (adj u v); last first.
    right; exists [set phi u; phi v]; rewrite ?set21 ?set22 // mem_cat; apply/orP; left.
    by apply/mapP; exists (u, v); rewrite // mem_filter /= ad.
  have tv := connected_trans tu (connected_pair uv).
  wlog: u v {uv} ad tu tv / in_group R F u ==> in_group R F v => [sym|].
    have /orP[] : (in_group R F u ==> in_group R F v) || (in_group R F v ==> in_group R F u).
    - by do 2 case: in_group.
    - exact: sym.
    by case/sym=> //;
      [rewrite adj_sym | move->; left | case=> X ? ?; right; exists X; rewrite // andbC].
  rewrite /phi; case gu: (in_group R F u); case gv: (in_group R F v) => // _.
  - by left; rewrite (node_class_congr T (adjacent_groups_connected nb ad gu gv)).
  - have /compP/andP[uK KK] : u \in S by rewrite !inE tu gu.
    have vK : node_class v \in coverage A (comp u).
      by  apply/(subsetP (sub_coverage _ uK))/mem_touched_classes.
    right; exists (coverage A (comp u)); first by rewrite mem_cat (map_f (coverage A)) ?orbT.
    by rewrite vK andbT; case: pickP => [//|/(_ (node_class v))]; rewrite /= vK.
  have uS : u \in S by rewrite !inE tu gu.
  have vS : v \in S by rewrite !inE tv gv.
  left; suff -> : comp u = comp v by [].
  congr head; apply: eq_in_filter => K /al[_ _ sK].
  by apply/idP/idP=> h; apply: sK h _ _; rewrite // adj_sym.
have tree_sum : a * L * (\sum_(K <- Ks) #|coverage A K|.-1) <= (b * L + a + b) * #|S|.
  apply: leq_trans (leq_mul (leqnn _) szK); rewrite !big_distrr /= !big_seq.
  apply: leq_sum => K /al[[r tK] KS _];
    apply: tree_partition_bound L0 _ tK KS => r' P tP /subsetP PS le.
  by apply: small_tree_class_bound tP _ (leq_trans le Lt) => v /PS /setIdP[].
have pair_sum : \sum_(e <- non_edges) #|[set phi e.1; phi e.2]|.-1 <= size non_edges.
  by rewrite -sum1_size; apply: leq_sum => e _; rewrite cards2; case: (_ != _).
have costO : cost adj O = size O + size non_edges := costE adj O.
rewrite big_cat !big_map /= in span.
apply: (@leq_trans (a * L * (size non_edges + \sum_(K <- Ks) #|coverage A K|.-1))).
  by apply: leq_mul => //; move: span pair_sum; clear; lia.
apply: (@leq_trans ((b * L + a + b) * (size non_edges + #|S|))).
  by rewrite !mulnDr leq_add // leq_mul // -addnA (leq_trans _ (leq_addr _ _)) // leq_mul.
by apply: leq_mul => //; move: nodes costO; clear; lia.
Qed.
End GroupCount.
