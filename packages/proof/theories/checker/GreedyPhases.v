(* The checker of the greedy phases and the finish. It enumerates every available piece, with its
   endpoints in every order, so its time is exponential in the degrees. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement Connectivity State.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Tests [test] on every list that can be built from l by prepending elements of xs that
   [can_prepend] allows. It returns false if a list needs n or more elements. *)
Fixpoint for_all_lists X (xs : seq X) (can_prepend : seq X -> X -> bool)
    (test : pred (seq X)) n l :=
  if n is m.+1 then
    test l &&&
    all (fun x => if can_prepend l x then for_all_lists xs can_prepend test m (x :: l) else true) xs
  else false.

Lemma for_all_lists_sound (X : eqType) (P : pred (seq X)) xs can_prepend test n l :
  for_all_lists xs can_prepend test n [::] ->
  (forall x l, P (x :: l) -> [/\ P l, x \in xs & can_prepend l x]) -> P l -> test l.
Proof.
move=> e h Pl; suff [[|m] //= /andP[] //] : exists m, for_all_lists xs can_prepend test m l.
elim: l Pl => [|x l IH /h[/IH[[|m] //= /andP[_ /allP a]] /a + c]]; first by exists n.
by rewrite c; exists m.
Qed.

Section GreedyPhases.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).
Implicit Types (F : pair_list V) (p : piece V) (u v c : V).

Definition list_fork_endpoints (fs : seq (V * (V * V))) :=
  flatten [seq [:: k.2.1; k.2.2] | k <- fs].

(* Tests every available piece that has at most max_forks forks. *)
Definition for_all_pieces max_forks s (test : pred (piece V)) :=
  let max_length := (size (node_list I)).+1 in
  let list_endpoints v := filter (check_in_group s) (list_neighbours v) in
  let list_pairs v := let es := list_endpoints v in [seq (a, b) | a <- es, b <- es] in
  let has_distinct_roots es := uniq (map (get_root s) es) in
  let test_centre c :=
    let free_neighbours := filter (predC (check_in_group s)) (list_neighbours c) in
    let candidates := [seq (k, e) | k <- free_neighbours, e <- list_pairs k] in
    let test_endpoints o :=
      for_all_lists candidates
        (fun l k => (size l < max_forks) &&& has_distinct_roots (o ++ list_fork_endpoints (k :: l)))
        (fun fs => if uniq (inner_nodes (Piece c o fs)) then test (Piece c o fs) else true)
        max_length [::] in
    for_all_lists (list_endpoints c) (fun l x => has_distinct_roots (x :: l)) test_endpoints
      max_length [::] in
  all (fun c => if check_in_group s c then true else test_centre c) (node_list I).

Lemma for_all_pieces_sound max_forks F test p : for_all_pieces max_forks (take_snapshot F) test ->
  is_available adj R F p -> size (forks p) <= max_forks -> test p.
Proof.
case: p => c o fs /allP/(_ c (node_list_complete c)) + /and4P[].
rewrite /edges all_cat all_map => + /andP[ao af] un /andP[/negbTE fc ff] ap sz.
rewrite check_in_groupE fc; set s := take_snapshot F.
have roots es : in_distinct_groups R F es -> uniq (map (get_root s) es).
  by rewrite uniq_rootsE => /andP[].
have endpoint es u v : in_distinct_groups R F es -> v \in es -> adj u v ->
    v \in filter (check_in_group s) (list_neighbours u).
  case/andP=> /allP h _ /h gv /mem_neighbours.
  by rewrite [in X in _ -> X]mem_filter check_in_groupE gv.
pose Q l := all (adj c) l && in_distinct_groups R F l.
have Qo : Q o by apply/andP; split=> //; apply: in_distinct_groups_subseq ap; apply: prefix_subseq.
have Qs x l : Q (x :: l) -> [/\ Q l,
    x \in filter (check_in_group s) (list_neighbours c) & uniq (map (get_root s) (x :: l))].
  case/andP=> /andP[cx al] a; split; [| exact: endpoint a (mem_head _ _) cx | exact: roots].
  by apply/andP; split=> //; apply: in_distinct_groups_subseq a; apply: subseq_cons.
move/(@for_all_lists_sound _ Q _ _ _ _ o)/(_ Qs Qo).
pose P l := [&& size l <= max_forks,
  all (fun e => adj e.1 e.2) (flatten [seq [:: (c, k.1); (k.1, k.2.1); (k.1, k.2.2)] | k <- l]),
  all (predC (in_group R F)) (map fst l) & in_distinct_groups R F (o ++ list_fork_endpoints l)].
move/(@for_all_lists_sound _ P _ _ _ _ fs); rewrite un; apply; last exact/and4P.
move=> [k [a b]] l /and4P[lt /and4P[/mem_neighbours ck ka kb al] /andP[fk fl] al'].
split; last by rewrite (lt : size l < max_forks); apply: roots.
  apply/and4P; split=> //; first exact: ltnW lt.
  by apply: in_distinct_groups_subseq al'; rewrite subseq_cat2l (suffix_subseq [:: a; b]).
apply/allpairsPdep; exists k, (a, b); split=> //.
  by rewrite mem_filter /= check_in_groupE; apply/andP.
by apply: allpairs_f; apply: endpoint al' _ _; rewrite // mem_cat !inE eqxx !orbT.
Qed.

Lemma size_forks_le F p : is_available adj R F p -> size (forks p) <= size (node_list I).
Proof.
case/and4P=> _ /andP[_ un] _ _; rewrite -(size_map fst).
by apply: uniq_leq_size un _ => v _; apply: node_list_complete.
Qed.

(* One recorded collapse of a greedy phase. *)
Inductive greedy_move := EdgeMove of V & V | PieceMove of piece V.

Definition apply_move F m :=
  match m with
  | EdgeMove u v => (u, v) :: F
  | PieceMove p => edges p ++ F
  end.

Definition apply_moves := foldl apply_move.

Section GreedyPhase.
Variables (max_forks : nat) (eligible : pred (piece V)).
Variable check_choice : snapshot I -> pred (piece V).

Definition check_move s m :=
  match m with
  | EdgeMove u v => adj u v && check_distinct s [:: u; v]
  | PieceMove p =>
      [&& check_no_inter_group_edge s, check_available s p, eligible p & check_choice s p]
  end.

Fixpoint check_greedy_phase F ms :=
  let s := take_snapshot F in
  if ms is m :: rest then check_move s m &&& check_greedy_phase (apply_move F m) rest
  else check_no_inter_group_edge s &&& for_all_pieces max_forks s (predC eligible).

Lemma check_greedy_phase_sound (selectable : pair_list V -> piece V -> Prop) F ms :
  (forall F p, is_available adj R F p -> eligible p -> size (forks p) <= max_forks) ->
  (forall F p, check_choice (take_snapshot F) p -> selectable F p) ->
  check_greedy_phase F ms -> greedy_phase adj R eligible selectable F (apply_moves F ms).
Proof.
move=> bound choice; elim: ms F => [|[u v|p] ms IH] F /andP[].
- move=> /check_no_inter_group_edge_sound nb e; apply: GreedyStop => // p av.
  by apply/negP=> ep; case/negP: (for_all_pieces_sound e av (bound _ _ av ep)).
- by rewrite /check_move check_distinctE => b /IH; apply: GreedyEdge.
case/and4P=> /check_no_inter_group_edge_sound nb av wp /choice ? /IH.
by apply: GreedyPiece; rewrite // -check_availableE.
Qed.
End GreedyPhase.

Definition check_star_phase min_size :=
  let is_large_star p := nilp (forks p) && (min_size <= size (centre_endpoints p)) in
  check_greedy_phase 0 is_large_star (fun _ _ => true).

Lemma check_star_phase_sound s F ms :
  check_star_phase s F ms -> star_phase adj R s F (apply_moves F ms).
Proof. by apply: check_greedy_phase_sound => // H p _ /andP[/eqP->]. Qed.

Definition check_least_index s p :=
  for_all_pieces (size (node_list I)) s
    (fun q => index_below_one q ==> (size (edges p) * rank q <= size (edges q) * rank p)).

Definition check_phase6 :=
  check_greedy_phase (size (node_list I)) (@index_below_one V) check_least_index.

Lemma check_phase6_sound F ms : check_phase6 F ms ->
  greedy_phase adj R (@index_below_one V) (has_least_index adj R) F (apply_moves F ms).
Proof.
apply: check_greedy_phase_sound => [H p /size_forks_le //|H p e q av].
exact/implyP/(for_all_pieces_sound e av (size_forks_le av)).
Qed.

Fixpoint check_finish F (pairs : pair_list V) :=
  let f := find_root F in
  if pairs is (s, t) :: rest then
    [&& s \in terminal_list I, t \in terminal_list I, f s != f t & check_finish ((s, t) :: F) rest]
  else let roots := map f (terminal_list I) in all (fun a => all (pred1 a) roots) roots.

Lemma check_finish_sound F pairs : check_finish F pairs -> finish_phase R F (catrev pairs F).
Proof.
elim: pairs F => [|[s t] pairs IH] F /=.
  rewrite all_map => /allP h; apply: FinishStop => s t; rewrite !inE -find_rootE => sR /h /=.
  by rewrite all_map => /allP; apply.
by case/and4P=> ? ? ? /IH; apply: FinishPair; rewrite ?inE // -find_rootE.
Qed.
End GreedyPhases.
