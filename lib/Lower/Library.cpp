//===- Library.cpp - Calls to the standard library, C and POSIX -----------===//

#include "Library.h"
#include "LibraryTable.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {
namespace {

class Model {
public:
  Model(LibraryCall Site, Matching &Match)
      : Call(std::move(Site)), Match(Match), Store(Match.Store),
        Types(Match.Types), B(Match.B) {}

  Place run() {
    Behaviour Does = classify();
    Sources All = Call.Arguments;
    Rest = All.drop_front(!All.empty());
    if (Does == Behaviour::Nothing)
      return nothing();
    if (Does == Behaviour::Allocates)
      return yield(Call.Ty->isPointerType() ? B.create({}) : nullptr);
    if (Does == Behaviour::Makes)
      return make(All);
    if (All.empty())
      return bySignature();
    First = All.front();
    return Call.HasReceiver ? runMember(Does) : runFunction(Does);
  }

private:
  Behaviour classify() {
    const FunctionDecl *Callee = Call.Callee;
    OverloadedOperatorKind Operator = Callee->getOverloadedOperator();
    if (Operator == OO_New || Operator == OO_Array_New)
      return Callee->isReservedGlobalPlacementOperator() ? Behaviour::Finds
                                                         : Behaviour::Allocates;
    Name = nameOf(Callee);
    // The algorithms of std::ranges are objects.
    if (Call.HasReceiver && Operator == OO_Call &&
        Store.shape(Call.Arguments[0].At).K == Shape::Inert) {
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
    }
    if (Call.HasReceiver)
      return behaviourOfMember(Name);
    if (Name == "move" && Call.Arguments.size() == 1 && Call.YieldsReference)
      return Behaviour::Forwards;
    if (Name == "bind" && Callee->isExternC())
      return Behaviour::Nothing;
    return behaviourOfFunction(Name);
  }

  Place nothing() { return Place::at(nullptr, Call.Ty); }
  Place yield(Ref Value) {
    return Call.YieldsReference ? Place::at(Value, Call.Ty)
                                : Store.temporary(Value, Call.Ty);
  }
  Place convert(const Source &Result) {
    if (Call.YieldsReference)
      return Place::at(Store.address(Result.At), Call.Ty);
    Place Converted = Store.create(Call.Ty);
    Match.fill(Converted, Result);
    return Converted;
  }

  Place runFunction(Behaviour Does) {
    Sources All = Call.Arguments;
    switch (Does) {
    case Behaviour::Forwards:
      return First.At.as(Call.Ty);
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
    case Behaviour::SwapsTargets:
      if (!Rest.empty())
        Store.swap(Store.target(First.At), Store.target(Rest[0].At));
      return nothing();
    case Behaviour::Gets:
      return get();
    case Behaviour::CastsAny:
      return castAny();
    case Behaviour::Invokes:
      return First.At.Ty->isMemberDataPointerType()
                 ? yield(Match.anyReference(Rest))
                 : convert(Match.invoke(First, Rest, true));
    case Behaviour::Applies:
      return Rest.empty()
                 ? nothing()
                 : convert(Match.invoke(First, Match.partsOf(Rest[0]), true));
    case Behaviour::Spawns:
      return launch();
    case Behaviour::Binds:
      return bind();
    case Behaviour::Keeps:
      B.call(
          Match.Table.keeper(Name),
          Match.anyReference(Name.contains("create") ? All.take_back() : All));
      return bySignature();
    default:
      return runEither(Does);
    }
  }

  Place runEither(Behaviour Does) {
    if (Does == Behaviour::Swaps && !Rest.empty()) {
      Store.swap(First.At, Rest[0].At);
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

  Place runMember(Behaviour Does) {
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
      if (!Rest.empty())
        Match.fill(First.At, Rest.take_front(), true);
      else if (S.isSlot())
        Store.clear(First.At);
      return nothing();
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

  /// Hands the very items of \p Donor to the receiver.
  void splice(const Source &Donor) {
    Ref Items = Store.take(Donor.At);
    Store.store(First.At, B.either(Store.load(First.At), Items));
  }

  Place make(Sources Arguments) {
    const Shape &S = Types.of(Call.Ty);
    if (S.Target.isNull())
      return nothing();
    Place Object =
        Place::at(B.create(Match.Table.addressType(S.Target)), S.Target);
    if (S.TargetIsArray)
      Arguments = {};
    Match.construct(Object, Arguments.drop_front(Name == "allocate_shared" &&
                                                 !Arguments.empty()));
    return yield(Object.Base);
  }

  Place constructAt() {
    Sources All = Sources(Call.Arguments).drop_front(Name == "construct");
    if (All.empty())
      return nothing();
    Match.construct(Store.target(All[0].At), All.drop_front());
    return yield(Store.load(All[0].At));
  }

  Place copyBytes() {
    if (Rest.empty())
      return nothing();
    Place To = firstTarget(First);
    Place From = firstTarget(Rest[0]);
    QualType Of = Store.shares(From.Ty) ? From.Ty : To.Ty;
    Store.TracksWords |=
        Store.shares(From.Ty) && Types.of(To.Ty).K == Shape::Word;
    Store.copyBits(To.as(Of), From.as(Of));
    return yield(To.Base);
  }

  /// What the pointer or array \p Of points to.
  Place firstTarget(const Source &Of) {
    auto Parts = Match.partsOf(Of);
    return Parts.empty() ? Place::at(nullptr, Of.At.Ty) : Parts.front().At;
  }

  bool isIterator(const Source &S) {
    const Shape &Is = Store.shape(S.At);
    return Is.K == Shape::Pointer || Is.K == Shape::Container || Is.IsArray ||
           Types.libraryName(S.At.Ty).contains("iterator");
  }

  Place write(bool ThroughFirst) {
    Sources All = Call.Arguments;
    const Source *Out = nullptr;
    for (const Source &Each : All)
      if (isIterator(Each) && (!Out || !ThroughFirst) &&
          (!Out || !Name.contains("replace") || &Each != &All.back()))
        Out = &Each;
    if (!Out)
      return bySignature();
    SmallVector<Source, 4> Written = callBack(Out);
    if (!Name.contains("transform") && !Name.contains("generate")) {
      Written.clear();
      for (const Source &Each : ThroughFirst ? All.take_back() : All)
        if (&Each != Out && !Match.isCallable(Each)) {
          auto Items =
              ThroughFirst ? SmallVector<Source, 4>{Each} : Match.partsOf(Each);
          for (Source &Item : Items)
            Item.Movable |= Name.contains("move");
          llvm::append_range(Written, Items);
        }
    }
    Place Item = firstTarget(*Out);
    if (Store.shape(Out->At).Inserts)
      Item = Store.target(Item);
    Item.Base = Item.K == Place::Address ? B.index(Item.Base) : Item.Base;
    for (const Source &Each : Written)
      Match.fill(Item, Each);
    Place Result = Store.create(Call.Ty);
    Match.produce(Result, *Out);
    return Result;
  }

  Place get() {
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

  /// An `any` holds a pointer to its value, or the value if that is a pointer.
  Place castAny() {
    bool ByPointer = First.At.Ty->isPointerType();
    Place Box = Store.target(ByPointer ? Store.target(First.At) : First.At);
    QualType T = ByPointer ? Call.Ty->getPointeeType() : Call.Ty;
    Ref Value =
        Types.of(T).isSlot() ? Box.Base : B.either(Box.Base, Store.load(Box));
    return ByPointer ? yield(Value) : convert({Place::at(Value, T)});
  }

  Place launch() {
    Sources All =
        Sources(Call.Arguments).drop_while([this](const Source &Each) {
          return !Match.isCallable(Each);
        });
    if (All.empty())
      return nothing();
    Source Result = Match.spawn(Name, All);
    auto Promised = typeArguments(Call.Ty->getAsCXXRecordDecl());
    if (Promised.empty() || Promised[0]->isReferenceType())
      return yield(Store.address(Result.At));
    Place Box =
        Place::at(B.create(Match.Table.addressType(Promised[0])), Promised[0]);
    Match.fill(Box, Result);
    return yield(Box.Base);
  }

  /// The result stands for all that a later call could reach or return.
  Place bind() {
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
    B.branch(B.capture([&] {
      Source Result =
          Match.invoke(Copies[0], Sources(Copies).drop_front(), true);
      Held = B.either(Held, Result.At.Base);
    }));
    return yield(Held);
  }

  /// The arguments after the receiver and after a position in it.
  Sources inserted() {
    bool HasPosition =
        Rest.size() > (Name.contains("emplace") ? 0U : 1U) &&
        (Name.contains("insert") || Name == "emplace" ||
         Name == "emplace_hint" || Name == "emplace_after") &&
        Call.Callee->getNumParams() &&
        Types.libraryName(Call.Callee->getParamDecl(0)->getType())
            .contains("iter") &&
        Types.of(Rest[0].At.Ty).K == Shape::Pointer &&
        !Types.of(Rest[0].At.Ty).Target.isNull() &&
        isSameType(Types.of(Rest[0].At.Ty).Target,
                   Store.shape(First.At).Target);
    return Rest.drop_front(HasPosition);
  }

  void emplace(bool IsContainer) {
    if (IsContainer && Types.libraryName(First.At.Ty) != "any") {
      Match.construct(Store.target(First.At), inserted());
      return;
    }
    const Shape &S = Store.shape(First.At);
    if (!S.Inner.isNull()) {
      Match.construct(Store.inner(First.At), Rest);
      return;
    }
    for (const Place &Part :
         S.IsVariant ? Store.parts(First.At) : SmallVector<Place, 4>())
      if (isSameType(Part.Ty, Call.Ty))
        Match.construct(Part, Rest);
    if (!S.IsVariant)
      lowerLibraryConstruction(First.At, Rest, Match);
  }

  /// Calls each callable argument with what the others hold; returns the
  /// results.
  SmallVector<Source, 4> callBack(const Source *Except = nullptr) {
    SmallVector<Source, 4> Results;
    Sources All = Sources(Call.Arguments);
    SmallVector<Source, 4> Items;
    for (const Source &Each : All) {
      if (Match.isCallable(Each) || &Each == Except)
        continue;
      // C hands a callback the very pointers that it was given.
      bool IsRange = !Call.Callee->isExternC() && Name != "call_once" &&
                     (isIterator(Each) || Store.shape(Each.At).IsVariant ||
                      !Store.shape(Each.At).Inner.isNull());
      if (IsRange)
        llvm::append_range(Items, Match.partsOf(Each));
      else
        Items.push_back(Each);
    }
    for (const Source &Each : All.drop_front(Call.HasReceiver))
      if (Match.isCallable(Each)) {
        core::Block Body = B.capture(
            [&] { Results.push_back(Match.invoke(Each, Items, false)); });
        B.loop(Body);
      }
    return Results;
  }

  bool hasConstOverload() const {
    return llvm::any_of(
        Call.Callee->getParent()->lookup(Call.Callee->getDeclName()),
        [](const NamedDecl *D) {
          const auto *M = dyn_cast_or_null<CXXMethodDecl>(D->getAsFunction());
          return M && M->isConst();
        });
  }

  /// A member that cannot be called on a constant may keep its arguments.
  bool absorb() {
    const Shape &S = Store.shape(First.At);
    OverloadedOperatorKind Operator = Call.Callee->getOverloadedOperator();
    if (Rest.empty() || S.K == Shape::Inert)
      return false;
    if (Operator == OO_Equal && S.Inserts &&
        !isSameType(Rest[0].At.Ty, First.At.Ty)) {
      Match.fill(Store.target(Store.target(First.At)), Rest);
    } else if (Operator == OO_Equal &&
               Types.libraryName(First.At.Ty) == "any") {
      lowerLibraryConstruction(First.At, Rest, Match);
    } else if (Operator == OO_Equal || Name == "store" || Name == "fill" ||
               Name.contains("compare_exchange")) {
      Match.fill(First.At, Name.contains("compare") ? Rest.drop_front() : Rest,
                 true);
    } else if (S.K != Shape::Container || !S.Inner.isNull() || Name == "sort" ||
               hasConstOverload()) {
      return false;
    } else if (const Shape &Last = Store.shape(Rest.back().At);
               Last.K == Shape::Sole && Last.TargetMoves) {
      splice(Rest.back());
    } else if (Operator == OO_Subscript) {
      if (auto Entry = Store.parts(Store.target(First.At)); !Entry.empty())
        Match.fill(Entry.front(), Rest);
    } else {
      Match.fill(Store.target(First.At), inserted());
    }
    return true;
  }

  /// The arguments that a function template declares with its result's type.
  SmallVector<Source, 2> typedLikeResult() {
    SmallVector<Source, 2> Found;
    const FunctionTemplateDecl *Template = Call.Callee->getPrimaryTemplate();
    if (!Template || Call.Callee->getNumParams() != Call.Arguments.size())
      return Found;
    const FunctionDecl *Pattern = Template->getTemplatedDecl();
    for (auto [Param, Argument] :
         llvm::zip(Pattern->parameters(), Call.Arguments))
      if (isSameType(Param->getType(), Pattern->getReturnType()))
        Found.push_back(Argument);
    return Found;
  }

  Ref referenceResult(Sources From) {
    const Shape &S = Store.shape(From.front().At);
    // A map yields the value of an entry, even if the key has the same type.
    if (Call.HasReceiver && S.K == Shape::Container && Name != "key")
      if (auto Entry = Match.partsOf({Store.target(From.front().At)});
          Entry.size() == 2 && isSameType(Entry[1].At.Ty, Call.Ty))
        return Store.address(Entry[1].At);
    if (Ref Found = Match.pointerTo(Call.Ty, From))
      return Found;
    if (Ref Found = Match.pointerTo(Call.Ty.withConst(), From))
      return Found;
    return Call.HasReceiver ? Match.anyReference(From) : nullptr;
  }

  Place result(Sources Called = {}) {
    const Shape &S = Types.of(Call.Ty);
    if (!Call.YieldsReference &&
        (S.K == Shape::Inert || (S.K == Shape::Word && !Store.shares(Call.Ty))))
      return nothing();
    SmallVector<Source, 4> From(Call.Arguments);
    if (Call.HasReceiver &&
        (Store.shape(First.At).Inner.isNull() || Call.YieldsReference))
      From.resize(1);
    else if (auto Alike = typedLikeResult(); !Alike.empty())
      From.assign(Alike.begin(), Alike.end());
    // A stream operator yields its stream.
    if (Call.Callee->isOverloadedOperator() && Call.YieldsReference &&
        !From.empty())
      From.resize(1);
    for (const Source &Each : Called)
      if (isSameType(Each.At.Ty, Call.Ty) ||
          (S.K == Shape::Pointer && S.Target.isNull()))
        From.push_back(Each);
    if (Call.YieldsReference)
      return yield(From.empty() ? nullptr : referenceResult(From));

    Place Result = Store.create(Call.Ty);
    if (Match.produce(Result, From) || S.K != Shape::Pointer)
      return Result;
    if (Call.HasReceiver || !Call.Ty->isPointerType())
      return yield(Match.anyReference(From));
    return yield(Call.Callee->isExternC() ? B.create({}) : nullptr);
  }

  /// C functions fill their `T **` parameters from the other arguments.
  void fillOutParameters() {
    for (const Source &Each : Call.Arguments) {
      QualType T = Each.At.Ty;
      if (!T->isPointerType() || !T->getPointeeType()->isPointerType() ||
          T->getPointeeType().isConstQualified())
        continue;
      QualType Wanted = T->getPointeeType()->getPointeeType();
      if (Ref Found =
              Wanted->isAnyCharacterType() && &Each != Call.Arguments.begin()
                  ? Match.pointerTo(Wanted.withConst(), First)
                  : nullptr)
        B.branch(B.capture([&] { Store.store(Store.target(Each.At), Found); }));
    }
  }

  Place bySignature() {
    if (Call.Arguments.empty())
      return result();
    if (Call.HasReceiver && Call.Callee->getOverloadedOperator() == OO_Call &&
        Match.isCallable(First) && Store.shape(First.At).K != Shape::Inert)
      return Store.shape(First.At).K == Shape::Pointer &&
                     Store.shape(First.At).Target.isNull()
                 ? yield(Store.load(First.At))
                 : convert(Match.invoke(First, Rest, true));
    if (Call.HasReceiver && absorb())
      return result();
    if (Call.Callee->isExternC() && Name.contains("strto"))
      fillOutParameters();
    // An operator compares or prints a callable; it does not call it.
    bool Calls = !Call.Callee->isOverloadedOperator() ||
                 Call.Callee->getOverloadedOperator() == OO_Call;
    return result(Calls ? callBack() : SmallVector<Source, 4>());
  }

  LibraryCall Call;
  Matching &Match;
  Objects &Store;
  Shapes &Types;
  Builder &B;
  StringRef Name;
  Source First;
  Sources Rest;
};

} // namespace

Place lowerLibraryCall(LibraryCall Call, Matching &Match) {
  return Model(std::move(Call), Match).run();
}

void lowerLibraryConstruction(const Place &Into, Sources Arguments,
                              Matching &Match) {
  Objects &Store = Match.Store;
  StringRef Name = Match.Types.libraryName(Into.Ty);
  bool IsCopy =
      Arguments.size() == 1 && isSameType(Arguments[0].At.Ty, Into.Ty);
  if (Name == "promise" && Arguments.empty()) {
    Store.store(Into, Match.B.create({}));
  } else if (Name == "any" && !IsCopy && !Arguments.empty()) {
    const Source &Value = Arguments.back();
    Place Copy = Store.create(Value.At.Ty.getUnqualifiedType());
    Store.copy(Copy, Value.At, {Value.Movable, false});
    Store.store(Into, Match.B.create({}));
    Store.store(Store.target(Into), Store.valueOf(Copy));
  } else {
    Match.construct(Into, Arguments);
  }
}

} // namespace confine::lower
