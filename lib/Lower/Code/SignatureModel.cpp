//===- SignatureModel.cpp - Calls that their signature explains -----------===//

#include "SignatureModel.h"
#include "Construction.h"
#include "HandleModel.h"
#include "ResultModel.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

void SignatureModel::reportFound() {
  QualType Held = Store.shape(First.At).Inner;
  if (Held.isNull())
    Held = First.At.Ty;
  Place Expected = Rest.front().At;
  if (!isSameType(Expected.Ty, Held))
    Expected = firstTarget(Rest.front());
  if (isSameType(Expected.Ty, Held) && Expected.K != Place::Value)
    B.branch(B.capture([&] {
      Store.copy(Expected, First.At.as(Held), {false, true});
    }));
}

bool SignatureModel::absorb() {
  const Shape &S = Store.shape(First.At);
  OverloadedOperatorKind Operator = Call.Callee->getOverloadedOperator();
  if (Rest.empty() || S.K == Shape::Inert)
    return false;
  if (Operator == OO_Equal && S.Inserts &&
      !isSameType(Rest[0].At.Ty, First.At.Ty)) {
    Convert.fill(Store.target(Store.target(First.At)), Rest);
  } else if (Operator == OO_Equal && Types.libraryName(First.At.Ty) == "any") {
    lowerLibraryConstruction(First.At, Rest, *this);
  } else if (Operator == OO_Equal || Name == "store" || Name == "fill" ||
             Name.contains("compare_exchange")) {
    if (Name.contains("compare"))
      reportFound();
    Convert.fill(First.At, Name.contains("compare") ? Rest.drop_front() : Rest,
                 true);
  } else if (S.K != Shape::Container || !S.Inner.isNull() || Name == "sort" ||
             hasConstOverload(Call.Callee)) {
    return false;
  } else if (const Shape &Last = Store.shape(Rest.back().At);
             Last.K == Shape::Sole && Last.TargetMoves) {
    splice(Rest.back());
  } else if (Operator == OO_Subscript) {
    if (auto Entry = Store.parts(Store.target(First.At));
        !Entry.empty() && !Types.libraryName(S.Target).empty())
      Convert.fill(Entry.front(), Rest);
  } else {
    Convert.fill(Store.target(First.At), inserted());
  }
  return true;
}

Place SignatureModel::run() {
  if (Call.Arguments.empty())
    return ResultModel(*this).result();
  if (Call.HasReceiver && Call.Callee->getOverloadedOperator() == OO_Call &&
      Search.isCallable(First)) {
    Source Result = Functions.invoke(First, Rest, true);
    // What was bound in another function is known only by what it holds.
    return Result.At.isNowhere() && Store.shape(First.At).K == Shape::Pointer &&
                   Store.shape(First.At).Target.isNull()
               ? yield(Store.load(First.At))
               : convert(Result);
  }
  if (Call.HasReceiver && absorb())
    return ResultModel(*this).result();
  bool IsC = Call.Callee->isExternC() && !Call.HasReceiver;
  if (IsC && !HandleModel(*this).keepUserData())
    UnknownFlows(*this).ofCFunction(Call);
  if (IsC)
    HandleModel(*this).fillHandles();
  // A stream calls a manipulator; other operators only compare callables.
  OverloadedOperatorKind Operator = Call.Callee->getOverloadedOperator();
  bool Calls = Operator == OO_None || Operator == OO_Call ||
               Operator == OO_Pipe ||
               (Call.HasReceiver &&
                (Operator == OO_LessLess || Operator == OO_GreaterGreater));
  SmallVector<Source, 4> Called = Calls ? callBack() : SmallVector<Source, 4>();
  if (auto Result = IsC ? HandleModel(*this).result() : std::nullopt)
    return *Result;
  return ResultModel(*this).result(Called);
}

} // namespace confine::lower
