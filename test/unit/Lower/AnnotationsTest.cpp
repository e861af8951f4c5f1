//===- AnnotationsTest.cpp - Which declarations get which mark ------------===//

#include "confine/Lower/Annotations.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Frontend/ASTUnit.h"
#include "clang/Tooling/Tooling.h"
#include "llvm/ADT/StringExtras.h"
#include "gtest/gtest.h"
#include <set>

using namespace clang;
using namespace confine::lower;

namespace {

struct Parsed {
  explicit Parsed(StringRef Code, const MarkedNames &Names = {})
      : Unit(tooling::buildASTFromCodeWithArgs(Code, {"-std=c++17"})),
        Marks(Unit->getASTContext(), Names) {
    EXPECT_FALSE(Unit->getDiagnostics().hasErrorOccurred());
  }

  /// The sorted names of the classes that have or inherit \p M.
  std::string classes(Mark M) const {
    std::set<std::string> Names;
    for (const CXXRecordDecl *Record : Marks.classes())
      if (Marks.inherits(Record, M))
        Names.insert(name(Record));
    return llvm::join(Names, " ");
  }

  std::string fields(Mark M) const {
    std::set<std::string> Names;
    for (const CXXRecordDecl *Record : Marks.classes())
      for (const FieldDecl *Field : Record->fields())
        if (Marks.has(Field, M))
          Names.insert(name(Field));
    return llvm::join(Names, " ");
  }

  std::string moduleFunctions() const {
    std::set<std::string> Names;
    for (const FunctionDecl *Function : Marks.moduleFunctions())
      Names.insert(name(Function));
    return llvm::join(Names, " ");
  }

  std::string name(const NamedDecl *D) const {
    std::string Text;
    llvm::raw_string_ostream OS(Text);
    D->getNameForDiagnostic(OS, Unit->getASTContext().getPrintingPolicy(),
                            /*Qualified=*/true);
    return OS.str();
  }

  std::unique_ptr<ASTUnit> Unit;
  Annotations Marks;
};

/// What follows is in a system header, up to the next line marker.
const std::string InSystemHeader = "# 1 \"system.h\" 3\n";

TEST(Annotations, AnyDeclarationCounts) {
  Parsed P("class [[conf::owner]] Before; class [[conf::rep]] Before {};"
           "class After {}; class [[conf::owner]] After; class Plain {};");
  EXPECT_EQ(P.classes(Mark::Owner), "After Before");
  EXPECT_EQ(P.classes(Mark::Rep), "Before");
}

TEST(Annotations, SubclassesAndLocalClasses) {
  Parsed P("struct [[conf::owner]] A {}; struct B : A {};"
           "template <class T> struct Mixin : T {}; Mixin<B> M;"
           "void f() { struct Local : B {}; [] { struct Deep : A {}; }(); }");
  EXPECT_EQ(P.classes(Mark::Owner), "A B Deep Local Mixin<B>");
}

TEST(Annotations, Templates) {
  Parsed P("template <class T> struct [[conf::owner]] A {"
           "  struct [[conf::rep]] Node {};"
           "  template <class U> struct [[conf::view]] Cursor {};"
           "  template <class U> [[conf::module]] void m(U) {}"
           "  Node N; Cursor<T> C; [[conf::rep]] T *P; };"
           "template <class T> struct A<T *> {};"
           "template <class T> struct Sub : A<T> {};"
           "void f(A<int> X, A<int *>) { X.m('c'); }");
  EXPECT_EQ(P.classes(Mark::Owner), "A A<T *> A<int *> A<int> Sub");
  EXPECT_EQ(P.classes(Mark::Rep), "A::Node A<int>::Node");
  EXPECT_EQ(P.classes(Mark::View), "A::Cursor A<int>::Cursor<int>");
  EXPECT_EQ(P.fields(Mark::Rep), "A::P A<int>::P");
  EXPECT_EQ(P.moduleFunctions(), "A::m A<int>::m A<int>::m<char>");
}

TEST(Annotations, RecursiveTemplateBase) {
  Parsed P("template <int N> struct A : A<N - 1> {};"
           "template <> struct A<0> {}; A<1> X;",
           {{Mark::Owner, "*"}});
  EXPECT_EQ(P.classes(Mark::Owner), "A A<0> A<1>");
}

TEST(Annotations, NamesNeedNoArgumentsOrInlineNamespaces) {
  const char *Code = "namespace n { inline namespace v1 { namespace {"
                     "template <class T> class L { union { T *P; }; T Q[2]; };"
                     "} } } n::L<int> X; class L {};";
  for (const char *Name : {"n::L", "n::v1::L", "::n::L", "n::*", "*::L"})
    EXPECT_EQ(Parsed(Code, {{Mark::Owner, Name}}).Marks.classes().size(), 2U)
        << Name;
  for (const char *Name : {"v1::L", "n::L::*", "n", "n::v1"})
    EXPECT_EQ(Parsed(Code, {{Mark::Owner, Name}}).classes(Mark::Owner), "")
        << Name;
}

TEST(Annotations, NamesOfMembers) {
  Parsed P("struct A { int *Head, *Tail, *Size; int operator[](int);"
           "  void link(); void link(int); void other(); };",
           {{Mark::Owner, "A"},
            {Mark::Rep, "A::*a*"},
            {Mark::Module, "A::operator[]"},
            {Mark::Module, "A::link"},
            {Mark::View, "Missing"}});
  EXPECT_EQ(P.fields(Mark::Rep), "A::Head A::Tail");
  EXPECT_EQ(P.Marks.moduleFunctions().size(), 3U);
  EXPECT_EQ(P.Marks.matchedNames().size(), 4U);
  EXPECT_TRUE(P.Marks.problems().empty());
}

TEST(Annotations, EverythingSparesOtherRoles) {
  Parsed P("struct A { struct { int X; } Unnamed; };"
           "struct [[conf::rep]] Node {}; struct Leaf : Node {};"
           "struct Cursor {}; typedef struct {} Old; auto F = [] {};\n" +
               InSystemHeader + "struct System {};",
           {{Mark::Owner, "*"}, {Mark::View, "Cursor"}});
  EXPECT_EQ(P.Marks.classes().size(), 5U);
  EXPECT_EQ(P.classes(Mark::Rep), "Leaf Node");
  for (const CXXRecordDecl *Record : P.Marks.classes()) {
    EXPECT_NE(P.Marks.has(Record, Mark::Owner),
              P.Marks.inherits(Record, Mark::Rep) ||
                  P.Marks.inherits(Record, Mark::View));
    EXPECT_EQ(P.Marks.isNamedByOption(Record), Record->getName() == "Cursor");
  }
}

TEST(Annotations, GlobsStayOutOfTheStandardLibrary) {
  std::string Code = "\n" + InSystemHeader +
                     "namespace std { class list {}; }"
                     "namespace lib { class list {}; }";
  EXPECT_EQ(Parsed(Code, {{Mark::Owner, "*list"}}).classes(Mark::Owner),
            "lib::list");
  EXPECT_EQ(Parsed(Code, {{Mark::Owner, "std::l*"}}).classes(Mark::Owner),
            "std::list");
}

TEST(Annotations, AGlobLeavesOutABorrowingTemplateAndItsInstances) {
  const char *Code = "template <class T> class L { union { T *P; int N; }; };"
                     "L<int> X;";
  EXPECT_EQ(Parsed(Code, {{Mark::Owner, "*"}}).classes(Mark::Owner), "");
  EXPECT_EQ(Parsed(Code, {{Mark::Owner, "L"}}).classes(Mark::Owner),
            "L L<int>");
}

} // namespace
