//===- Rules.h - The rules of section 11 ------------------------*- C++ -*-===//
//
// Each side condition of the paper asks "can this value be a rep, and whose?".
// Each rule has a file that answers twice: by static type, as the paper does,
// and by flow, from where the value came from.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_RULES_RULES_H
#define CONFINE_LIB_ANALYSIS_RULES_RULES_H

#include "Rules/FlowContext.h"
#include "Rules/TypeContext.h"

namespace confine::analysis {

// ResultRule.cpp: clause (3) of a safe class table.
void checkResultByType(TypeContext &Types);
void checkResultByFlow(FlowContext &Flow, const Edge &E, const Region &Rep);
void checkResultType(ProgramContext &Program, const core::Function &F);

// InheritanceRule.cpp: clauses (4) and (5).
void checkInheritanceByType(TypeContext &Types, const core::Class &C);
void checkInheritanceByFlow(FlowContext &Flow, const Edge &E,
                            const Region &Rep);

// ReadRule.cpp: field access.
void checkFieldByType(TypeContext &Types, const core::Field &F);
void checkReadByType(TypeContext &Types, const core::Expr *E);
void checkFieldDeclaration(ProgramContext &Program, const core::Field &F);
void checkPublicFieldByFlow(FlowContext &Flow, const Edge &E,
                            const Region &Rep);

// UpdateRule.cpp: field update.
void checkUpdateByType(TypeContext &Types, const core::Stmt &S);
void checkUpdateByFlow(FlowContext &Flow, const Edge &E);

// CallRule.cpp: method call, with its conditions (a) to (c).
void checkCallByType(TypeContext &Types, const core::Stmt &S);
void checkCallByFlow(FlowContext &Flow, const Escape &E);

// NewRule.cpp: construction.
void checkNewByType(TypeContext &Types, Side Maker, core::Type Made);
void checkNewByFlow(ProgramContext &Program, const core::Function &F,
                    const core::Stmt &S);

// ModuleRule.cpp: module scope (section 9.3).
void checkModuleByType(TypeContext &Types, const core::Stmt &S);
void checkModuleByFlow(ProgramContext &Program, const core::Function &F,
                       const core::Stmt &S);

// UnknownRule.cpp: what the paper's language does not have.
void checkExtensionByType(TypeContext &Types, const core::Stmt &S);
void checkUnknownByFlow(FlowContext &Flow, const Edge &E);
/// Notes an assumption if \p What, which crosses a boundary at \p Crossing, may
/// be rep although it is not known to be.
void checkUnknownValue(FlowContext &Flow, const Reference &What,
                       const Step *Crossing);
void checkUnknownCode(ProgramContext &Program, const core::Function &F);

} // namespace confine::analysis

#endif
