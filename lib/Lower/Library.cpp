//===- Library.cpp - Library functions that need a model of their own -----===//

#include "Construction.h"
#include "LibraryModel.h"
#include "UnknownFlows.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

Place LibraryModel::run() {
  Behaviour Does = classify();
  Sources All = Call.Arguments;
  Rest = All.drop_front(!All.empty());
  if (Call.HasReceiver && !Rest.empty())
    UnknownFlows(Match).ofItems(All.front().At);
  if (Does == Behaviour::Nothing)
    return Types.shares(Call.Ty) ? unknownResult() : nothing();
  if (Does == Behaviour::Catches) {
    StringRef Reason = "an exception that is kept in an 'exception_ptr'";
    if (Call.Caught)
      B.assume(Reason, Call.Caught);
    else
      B.assume(Reason);
    return nothing();
  }
  if (Does == Behaviour::Allocates)
    return yield(Call.Ty->isPointerType() ? B.create({}) : nullptr);
  if (Does == Behaviour::Frees) {
    const Source *Freed = llvm::find_if(
        All, [](const Source &Each) { return Each.At.Ty->isPointerType(); });
    if (Freed != All.end())
      B.release(Store.load(Freed->At));
    return nothing();
  }
  if (Does == Behaviour::Makes)
    return make(All);
  if (All.empty())
    return bySignature();
  First = All.front();
  return Call.HasReceiver ? runMember(Does) : runFunction(Does);
}

Behaviour LibraryModel::classify() {
  const FunctionDecl *Callee = Call.Callee;
  OverloadedOperatorKind Operator = Callee->getOverloadedOperator();
  if (Operator == OO_New || Operator == OO_Array_New)
    return Callee->isReservedGlobalPlacementOperator() ? Behaviour::Finds
                                                       : Behaviour::Allocates;
  if (Operator == OO_Delete || Operator == OO_Array_Delete)
    return Callee->isReservedGlobalPlacementOperator() ? Behaviour::Nothing
                                                       : Behaviour::Frees;
  Name = nameOf(Callee);
  // The algorithms of std::ranges are objects.
  if (Call.HasReceiver && Operator == OO_Call &&
      Store.shape(Call.Arguments[0].At).K == Shape::Inert &&
      !Match.isCallable(Call.Arguments[0])) {
    Name = Types.libraryName(Call.Arguments[0].At.Ty);
    for (StringRef Suffix : {"_fn", "_Fn", "__fn"})
      Name.consume_back(Suffix);
    if (const auto *Space =
            dyn_cast<NamespaceDecl>(Callee->getParent()->getParent()))
      if (Name.trim('_').empty())
        Name = nameOf(Space);
    Name = Name.ltrim('_') == "Swap" ? "swap" : Name.ltrim('_');
    Call.Arguments.erase(Call.Arguments.begin());
    Call.HasReceiver = false;
  } else if (!Call.HasReceiver) {
    adoptAtomicReceiver();
  }
  if (Call.HasReceiver)
    return behaviourOfMember(Name);
  if (Name == "move" && Call.Arguments.size() == 1 && Call.YieldsReference)
    return Behaviour::Forwards;
  if (Name == "bind" && Callee->isExternC())
    return Behaviour::Nothing;
  return behaviourOfFunction(Name);
}

void LibraryModel::adoptAtomicReceiver() {
  if (Call.Arguments.empty() || !Call.Arguments[0].At.Ty->isPointerType() ||
      !(Name.consume_front("atomic_") || Name.consume_front("__sync_")))
    return;
  Name.consume_back("_explicit");
  if (Name == "init")
    Name = "store";
  else if (Name.consume_front("lock_test_and_set"))
    Name = "exchange";
  else if (Name.contains("compare_and_swap"))
    Name = "compare_exchange";
  Call.Arguments[0] = {Store.target(Call.Arguments[0].At)};
  Call.HasReceiver = true;
}

Place LibraryModel::runFunction(Behaviour Does) {
  Sources All = Call.Arguments;
  switch (Does) {
  case Behaviour::Forwards:
    return First.At.as(Call.Ty);
  case Behaviour::CastsBits:
    if (Ref Bits =
            Types.of(Call.Ty).isSlot() ? Store.load(First.At) : nullptr) {
      Store.TracksWords |= Types.of(Call.Ty).K == Shape::Word;
      return yield(Bits);
    }
    return bySignature();
  case Behaviour::Builds: {
    Place Built = Store.create(Call.Ty);
    lowerLibraryConstruction(Built, All, Match);
    return Built;
  }
  case Behaviour::ConstructsAt:
    return constructAt();
  case Behaviour::Reallocates:
    return yield(B.either(Store.load(First.At), B.create({})));
  case Behaviour::CopiesBytes:
    return copyBytes();
  case Behaviour::Finds:
    return yield(Match.anyReference(
        Name.contains("search") || Name.contains("find") ? Rest.take_front()
        : Name.empty()                                   ? Rest
                                                         : All.take_front()));
  case Behaviour::Writes:
  case Behaviour::Overwrites:
    return write(Does == Behaviour::Overwrites);
  case Behaviour::Matches:
    for (const Source &Each : Rest)
      if (Types.libraryName(Each.At.Ty) == "match_results")
        aimMatches(Each.At, Match.anyReference(First), Store);
    return nothing();
  case Behaviour::Throws:
    B.branch(B.capture([&] { B.raise(Store.valueOf(First.At)); }));
    return nothing();
  case Behaviour::SwapsTargets:
    if (!Rest.empty())
      Store.swap(Store.target(First.At), Store.target(Rest[0].At));
    return nothing();
  case Behaviour::Gets:
    return get();
  case Behaviour::CastsAny:
    return castAny();
  case Behaviour::Invokes:
    return convert(Match.invoke(First, Rest, true));
  case Behaviour::Applies:
    return Rest.empty()
               ? nothing()
               : convert(Match.invoke(First, Match.partsOf(Rest[0]), true));
  case Behaviour::Spawns:
    return launch();
  case Behaviour::Binds:
    return bind();
  case Behaviour::Keeps:
    B.call(Match.Table.keeper(Name),
           Match.anyReference(Name.contains("create") ? All.take_back() : All));
    return bySignature();
  default:
    return runEither(Does);
  }
}

Place LibraryModel::runEither(Behaviour Does) {
  if (Does == Behaviour::Swaps && !Rest.empty()) {
    Store.swap(First.At, Rest[0].At);
    return nothing();
  }
  if (Does == Behaviour::Attaches && !Rest.empty()) {
    // An island's own stream buffer keeps its pointers to itself.
    if (const core::Class *Home = B.F.Parent;
        Call.Callee->getAccess() == AS_protected && Home &&
        (Home->isOwner() || Home->isView()))
      return nothing();
    if (Ref Kept = Match.anyReference(Rest.take_front()))
      B.store(B.index(Match.anyReference(First)), Kept, Kept->Ty);
    return nothing();
  }
  if (Does != Behaviour::Exchanges || Rest.empty())
    return bySignature();
  if (Store.shape(First.At).K == Shape::Inert)
    return nothing();
  Place Slot = Store.pin(First.At);
  Place Next = Store.create(Call.Ty);
  Match.construct(Next, Rest.take_front());
  Place Old = Store.create(Call.Ty);
  Store.copy(Old, Slot.as(Call.Ty), {true, false});
  Store.copy(Slot.as(Call.Ty), Next, {true, true});
  return Old;
}

Place LibraryModel::runMember(Behaviour Does) {
  const Shape &S = Store.shape(First.At);
  bool IsContainer = S.K == Shape::Container && S.Inner.isNull();
  switch (Does) {
  case Behaviour::ConstructsAt:
    return constructAt();
  case Behaviour::SharesThis:
    return yield(Store.address(First.At));
  case Behaviour::Finds:
    return yield(Match.anyReference(First));
  case Behaviour::Releases:
    return S.K == Shape::Sole ? yield(Store.take(First.At)) : nothing();
  case Behaviour::Clears:
    if (!Rest.empty()) {
      Match.fill(First.At, Rest.take_front(), true);
      if (Rest.size() > 1)
        keepDeleter(First.At, Rest[1], Store);
      UnknownFlows(Match).ofDeleter(First.At, Rest);
    } else if (S.isSlot()) {
      Store.clear(First.At);
    }
    return nothing();
  case Behaviour::FallsBack: {
    Place Result = Store.create(Call.Ty);
    B.branch(B.capture([&] { Match.fill(Result, Match.partsOf(First)); }),
             B.capture([&] { Match.fill(Result, Rest); }));
    return Result;
  }
  case Behaviour::Promises:
    if (S.K != Shape::Callable || !Types.shares(Types.of(Call.Ty).Target))
      break;
    return future(Match.invoke(First, {}, true));
  case Behaviour::Emplaces:
    emplace(IsContainer);
    return result();
  case Behaviour::Fulfils:
    Match.fill(Store.target(First.At), Rest);
    return nothing();
  case Behaviour::Erases:
    if (!IsContainer)
      break;
    callBack();
    Store.forEachSlot(Store.target(First.At), [this](const Place &Slot) {
      if (Store.shape(Slot).K == Shape::Pointer)
        Store.store(Slot, nullptr);
    });
    return result();
  case Behaviour::Splices:
    for (const Source &Donor : Rest)
      if (IsContainer && Store.shape(Donor.At).K == Shape::Container)
        splice(Donor);
    return nothing();
  case Behaviour::Extracts:
    // Which items left is not known, so take it that all of them did.
    if (IsContainer && Types.of(Call.Ty).K == Shape::Sole)
      return yield(Store.take(First.At));
    break;
  default:
    break;
  }
  return runEither(Does);
}

void LibraryModel::splice(const Source &Donor) {
  Ref Items = Store.take(Donor.At);
  Store.store(First.At, B.either(Store.load(First.At), Items));
}

Place LibraryModel::make(Sources Arguments) {
  const Shape &S = Types.of(Call.Ty);
  if (S.Target.isNull())
    return nothing();
  Place Object =
      Place::at(B.create(Match.Table.addressType(S.Target)), S.Target);
  if (S.TargetIsArray)
    Arguments = {};
  lowerLibraryConstruction(
      Object,
      Arguments.drop_front(Name == "allocate_shared" && !Arguments.empty()),
      Match);
  return yield(Object.Base);
}

Place LibraryModel::constructAt() {
  Sources All = Sources(Call.Arguments).drop_front(Name == "construct");
  if (All.empty())
    return nothing();
  Match.construct(Store.target(All[0].At), All.drop_front());
  return yield(Store.load(All[0].At));
}

Place LibraryModel::copyBytes() {
  if (Rest.empty())
    return nothing();
  Place To = firstTarget(First);
  Place From = firstTarget(Rest[0]);
  QualType Of = Store.shares(From.Ty) ? From.Ty : To.Ty;
  Store.TracksWords |=
      Store.shares(From.Ty) && Types.of(To.Ty).K == Shape::Word;
  Store.copyBits(To.as(Of), From.as(Of));
  // Whatever else copies those bytes does not carry the references along.
  auto IsByte = [](QualType T) {
    return T->isAnyCharacterType() || T->isStdByteType();
  };
  if (IsByte(To.Ty))
    B.assume("references that are copied as bytes", Store.contents(From));
  else if (IsByte(From.Ty))
    Store.addUnknown(To, "references that are copied as bytes");
  return yield(To.Base);
}

Place LibraryModel::write(bool ThroughFirst) {
  Sources All = Call.Arguments;
  SmallVector<const Source *, 4> Outs;
  for (const Source &Each : All)
    if (isIterator(Each) &&
        (Outs.empty() || !Name.contains("replace") || &Each != &All.back()))
      Outs.push_back(&Each);
  if (Outs.empty())
    return bySignature();
  const Source &Out = *(ThroughFirst ? Outs.front() : Outs.back());
  SmallVector<Source, 4> Written = callBack(&Out);
  if (!Name.contains("transform") && !Name.contains("generate")) {
    Written.clear();
    for (const Source &Each : ThroughFirst ? All.take_back() : All)
      if (&Each != &Out && !Match.isCallable(Each)) {
        auto Items =
            ThroughFirst ? SmallVector<Source, 4>{Each} : Match.partsOf(Each);
        for (Source &Item : Items)
          Item.Movable |= Name.contains("move");
        llvm::append_range(Written, Items);
      }
  }
  if (Name == "swap_ranges")
    writeThrough(First, Match.partsOf(Out));
  if (Name == "partition_copy" && Outs.size() > 2)
    writeThrough(*Outs[Outs.size() - 2], Match.partsOf(First));
  writeThrough(Out, Written);
  if (Types.of(Call.Ty).K == Shape::Record)
    return result();
  Place Result = Store.create(Call.Ty);
  Match.produce(Result, Out);
  return Result;
}

void LibraryModel::writeThrough(const Source &Out, Sources Written) {
  Place Item = firstTarget(Out);
  if (Store.shape(Out.At).Inserts)
    Item = Store.target(Item);
  Item.Base = Item.K == Place::Address ? B.index(Item.Base) : Item.Base;
  for (const Source &Each : Written)
    Match.fill(Item, Each);
}

Place LibraryModel::get() {
  Source Whole = First;
  if (Name == "get_if")
    Whole.At = firstTarget(First);
  const auto *Named = Call.Callee->getTemplateSpecializationArgs();
  auto Parts = Match.partsOf(Whole);
  if (!Named || Named->get(0).getKind() != TemplateArgument::Integral ||
      Store.shape(Whole.At).K != Shape::Record ||
      Store.shape(Whole.At).IsArray ||
      Named->get(0).getAsIntegral().uge(Parts.size()))
    return result();
  const Source &Part = Parts[Named->get(0).getAsIntegral().getZExtValue()];
  return Name == "get_if" ? yield(Store.address(Part.At)) : convert(Part);
}

Place LibraryModel::castAny() {
  bool ByPointer = First.At.Ty->isPointerType();
  Place Box = Store.target(ByPointer ? Store.target(First.At) : First.At);
  QualType T = ByPointer ? Call.Ty->getPointeeType() : Call.Ty;
  Ref Value =
      Types.of(T).isSlot() ? Box.Base : B.either(Box.Base, Store.load(Box));
  return ByPointer ? yield(Value) : convert({Place::at(Value, T)});
}

Place LibraryModel::launch() {
  Sources All = Sources(Call.Arguments).drop_while([this](const Source &Each) {
    return !Match.isCallable(Each);
  });
  if (All.empty())
    return nothing();
  return future(Match.spawn(Name, All));
}

Place LibraryModel::future(const Source &Result) {
  QualType Promised = Types.of(Call.Ty).Target;
  if (Promised.isNull())
    return nothing();
  Place Box = Place::at(B.create(Match.Table.addressType(Promised)), Promised);
  Match.fill(Box, Result);
  return yield(Box.Base);
}

Place LibraryModel::bind() {
  Ref Held = nullptr;
  SmallVector<Source, 4> Copies;
  for (Source Each : Call.Arguments) {
    if (!Each.Function) {
      Place Copy = Store.create(Each.At.Ty.getUnqualifiedType());
      Store.copy(Copy, Each.At, {Each.Movable, false});
      Each.At = Copy;
      Held = B.either(Held, Store.valueOf(Copy));
    }
    Copies.push_back(Each);
  }
  Match.bind(Call.Ty, Name, Copies);
  B.branch(B.capture([&] {
    Source Result = Match.invoke(Copies[0], Sources(Copies).drop_front(), true);
    Held = B.either(Held, Result.At.Base);
  }));
  return yield(Held);
}

void LibraryModel::emplace(bool IsContainer) {
  if (IsContainer && Types.libraryName(First.At.Ty) != "any") {
    Match.construct(Store.target(First.At), inserted());
    return;
  }
  const Shape &S = Store.shape(First.At);
  if (!S.Inner.isNull()) {
    Match.construct(Store.inner(First.At), Rest);
    UnknownFlows(Match).ofConstruction(Store.inner(First.At), Rest);
    return;
  }
  for (const Place &Part :
       S.IsVariant ? Store.parts(First.At) : SmallVector<Place, 4>())
    if (isSameType(Part.Ty, Call.Ty))
      Match.construct(Part, Rest);
  if (!S.IsVariant)
    lowerLibraryConstruction(First.At, Rest, Match);
}

Place lowerLibraryCall(LibraryCall Call, Matching &Match) {
  return LibraryModel(std::move(Call), Match).run();
}

} // namespace confine::lower
