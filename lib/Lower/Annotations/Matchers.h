//===- Matchers.h - What Clang's AST matchers lack --------------*- C++ -*-===//
//
// Matchers run on chosen declarations, never on the whole file. Do not use
// hasParent or hasAncestor, which build a map of all of it. This header is slow
// to compile, so only the source files that define matchers include it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_MATCHERS_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_MATCHERS_H

#include "clang/ASTMatchers/ASTMatchFinder.h"
#include "clang/ASTMatchers/ASTMatchers.h"
#include <functional>

namespace confine::lower {

namespace matchers {

using namespace clang::ast_matchers;
template <typename Node> using Matcher = internal::Matcher<Node>;

/// Matches a node for which \p Test returns true.
template <typename Node, typename Predicate>
Matcher<Node> satisfies(Predicate Test) {
  struct Narrowing : internal::MatcherInterface<Node> {
    explicit Narrowing(Predicate Test) : Test(std::move(Test)) {}
    bool matches(const Node &N, internal::ASTMatchFinder * /*Finder*/,
                 internal::BoundNodesTreeBuilder * /*Builder*/) const override {
      return Test(N);
    }
    Predicate Test;
  };
  return Matcher<Node>(new Narrowing(std::move(Test)));
}

/// Gives one match for each declaration in `List(node)` that matches \p Inner,
/// in that order. Unlike `forEach`, it enters no type and no statement.
template <typename Node, typename Lister>
Matcher<Node> forEachIn(Lister List, const DeclarationMatcher &Inner) {
  struct Traversal : internal::MatcherInterface<Node> {
    Traversal(Lister List, DeclarationMatcher Inner)
        : List(std::move(List)), Inner(std::move(Inner)) {}
    bool matches(const Node &N, internal::ASTMatchFinder *Finder,
                 internal::BoundNodesTreeBuilder *Builder) const override {
      internal::BoundNodesTreeBuilder All;
      bool Matched = false;
      for (const clang::Decl *D : List(N)) {
        internal::BoundNodesTreeBuilder One(*Builder);
        if (Inner.matches(*D, Finder, &One)) {
          All.addMatch(One);
          Matched = true;
        }
      }
      *Builder = std::move(All);
      return Matched;
    }
    Lister List;
    DeclarationMatcher Inner;
  };
  return Matcher<Node>(new Traversal(std::move(List), Inner));
}

/// The matches of \p Wanted among \p Candidates, in their order.
inline llvm::SmallVector<BoundNodes, 1>
matchEach(const DeclarationMatcher &Wanted,
          llvm::ArrayRef<const clang::Decl *> Candidates) {
  if (Candidates.empty())
    return {};
  // To start a MatchFinder is dear, so one run serves all the candidates.
  auto All = [Candidates](const clang::Decl &) { return Candidates; };
  return match(
      traverse(clang::TK_AsIs, decl(forEachIn<clang::Decl>(All, Wanted))),
      *Candidates.front(), Candidates.front()->getASTContext());
}

} // namespace matchers

} // namespace confine::lower

#endif
