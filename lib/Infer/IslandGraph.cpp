//===- IslandGraph.cpp - A picture of owners and their rep ----------------===//

#include "IslandGraph.h"
#include "confine/Report/Dot.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::infer {
namespace {

constexpr StringLiteral
    OwnerStyle = "fillcolor=\"#1f4e79\", fontcolor=white",
    RepStyle = "fillcolor=\"#cfe2f3\"", ViewStyle = "fillcolor=\"#fff2cc\"",
    ClientStyle = "shape=ellipse", LeakStyle = "color=red, penwidth=2",
    PlaceStyle =
        "shape=note, style=filled, color=red, fontcolor=red, fontsize=10";

/// Draws one island and what is around it.
class Painter {
public:
  Painter(const Census &Classes, const NameSet &Owners, const Island &Own,
          const std::set<Leak> &Found, report::DotWriter &Dot)
      : Classes(Classes), Owners(Owners), Own(Own), Name(Own.Owner->Name),
        Found(Found), Dot(Dot) {}

  void run() {
    Dot.beginCluster(Name);
    drawClass(*Own.Owner, Name, OwnerStyle);
    for (const std::string &Rep : Own.RepClasses)
      drawRepClass(*Classes.find(Rep));
    Dot.endCluster();
    Outside[id("clients")] = {"client code", ClientStyle};
    Dot.edge(id("clients"), Name, "");
    for (const std::string &View : Own.Views)
      drawView(*Classes.find(View));
    for (const std::string &Base : Own.Owner->Bases)
      if (Owners.count(Base))
        Dot.edge(Name, Base, "", "arrowhead=empty");
    drawLeaks();
    for (const auto &[Id, Look] : Outside)
      Dot.node(Id, Look.first, Look.second);
    Dot.flushEdges();
  }

private:
  std::string id(const std::string &Part) const { return Name + " " + Part; }

  std::string shortName(StringRef Class) const {
    Class.consume_front(Name + "::");
    return Class.str();
  }

  /// The node for a class that the island points at.
  std::string target(const std::string &Class) {
    if (Owners.count(Class))
      return Class;
    if (!Own.RepClasses.count(Class) && !Own.Views.count(Class))
      Outside[id(Class)] = {Class, ClientStyle};
    return id(Class);
  }

  bool leaks(StringRef Field) const {
    return any_of(Found, [&](const Leak &L) { return L.Rep == Field; });
  }

  /// Draws a field of the class at node \p From. Returns false for one that
  /// leads nowhere, and is better listed in that node.
  bool drawField(const std::string &From, const std::string &Label,
                 const FieldFacts &Field) {
    bool InOwner = From == Name;
    bool Refers =
        Field.K == FieldFacts::Pointer || Field.K == FieldFacts::Handle;
    auto IsRepClass = [&](const std::string &C) {
      return Own.RepClasses.count(C) != 0;
    };
    auto RepClass = find_if(Field.Mentions, IsRepClass);
    if (Refers && RepClass != Field.Mentions.end()) {
      Nodes.emplace(Label, id(*RepClass));
      Dot.edge(From, id(*RepClass), Label);
      return true;
    }
    if (Field.K == FieldFacts::Scalar && !leaks(Label))
      return false;
    bool IsRep =
        !Refers || Field.has(lower::Mark::Rep) || Own.RepFields.count(&Field);
    if ((!IsRep || Field.has(lower::Mark::Client) ||
         (InOwner && Field.Public)) &&
        !leaks(Label)) {
      Dot.edge(
          From,
          target(Field.PointsTo.empty() ? Field.Type : *Field.PointsTo.begin()),
          Label);
      return true;
    }
    std::string Id = id("." + Field.Name);
    Nodes.emplace(Label, Id);
    Dot.node(Id, Field.Type, RepStyle);
    Dot.edge(From, Id, Label);
    for (const std::string &Class : Field.Mentions)
      if (IsRepClass(Class) || Owners.count(Class) ||
          (!Refers && Field.PointsTo.count(Class)))
        Dot.edge(Id, target(Class), "");
    return true;
  }

  void drawClass(const ClassFacts &Class, const std::string &Id,
                 StringRef Style) {
    std::string Label = Id == Name ? Name : shortName(Class.Name);
    for (const auto &[FieldName, Field] : Class.Fields)
      if (!drawField(Id, FieldName, Field))
        Label += "\n" + FieldName + ": " + Field.Type;
    Dot.node(Id, Label, Style);
  }

  void drawRepClass(const ClassFacts &Class) {
    Nodes.emplace(Class.Name.substr(Class.Name.rfind(':') + 1), id(Class.Name));
    drawClass(Class, id(Class.Name), RepStyle);
  }

  void drawView(const ClassFacts &View) {
    std::string Id = id(View.Name);
    Outside[Id] = {shortName(View.Name) + "\n(view)", ViewStyle};
    Dot.edge(id("clients"), Id, "");
    bool PointsAtRep = false;
    for (const auto &[Label, Field] : View.Fields)
      for (const std::string &Class : Field.Mentions)
        if (Own.RepClasses.count(Class)) {
          Nodes.emplace(Label, id(Class));
          Dot.edge(Id, id(Class), Label, "style=dashed");
          PointsAtRep = true;
        }
    if (!PointsAtRep)
      Dot.edge(Id, Name, "", "style=dashed");
  }

  /// A leak gives clients a reference into the island, so its arrow points in.
  void drawLeaks() {
    std::map<std::string, std::vector<std::string>> Places;
    for (const Leak &Each : Found) {
      auto Rep = Nodes.find(Each.Rep);
      const report::Remark &At = Each.Warning.Main;
      Places[Rep == Nodes.end() ? Name : Rep->second].push_back(
          (Each.Function + (Each.Function.empty() ? "" : ", ") + At.File + ":" +
           Twine(At.Line) + "\n[" + report::fullName(Each.Warning.Kind) + "]")
              .str());
    }
    for (const auto &[Rep, Lines] : Places) {
      std::string Id = Rep + " leaks";
      Outside[Id] = {join(Lines, "\n"), PlaceStyle};
      Dot.edge(id("clients"), Id, "", LeakStyle.str() + ", arrowhead=none");
      Dot.edge(Id, Rep, "", LeakStyle);
    }
  }

  const Census &Classes;
  const NameSet &Owners;
  const Island &Own;
  const std::string &Name;
  const std::set<Leak> &Found;
  report::DotWriter &Dot;
  /// The node of each rep, by the name that findings give it.
  std::map<std::string, std::string> Nodes;
  /// The label and style of each node around the island.
  std::map<std::string, std::pair<std::string, StringRef>> Outside;
};

} // namespace

void drawIslands(const Census &Classes, const Islands &Proposed,
                 const NameSet &Owners, const Leaks &Found, raw_ostream &OS) {
  report::DotWriter Dot(
      OS, "islands",
      "  graph [rankdir=LR, style=\"rounded,filled\", "
      "color=\"#9db7d1\", fillcolor=\"#f2f6fa\"];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, "
      "fontname=Helvetica, fontsize=12];\n"
      "  edge [fontname=Helvetica, fontsize=10];\n");
  const std::set<Leak> None;
  for (const std::string &Name : Owners) {
    auto Own = Found.find(Name);
    Painter(Classes, Owners, Proposed.at(Name),
            Own == Found.end() ? None : Own->second, Dot)
        .run();
  }
}

} // namespace confine::infer
