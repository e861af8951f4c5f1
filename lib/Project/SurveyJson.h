//===- SurveyJson.h - A survey on its way between processes -----*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_SURVEYJSON_H
#define CONFINE_LIB_PROJECT_SURVEYJSON_H

#include "confine/Project/Survey.h"

namespace confine::project {

/// All of \p Results that is known before the analysis.
llvm::json::Object surveyToJson(const Survey &Results);

/// Adds what surveyToJson() wrote to \p Results. \p Checks, if given, replaces
/// the checks that were on.
bool addSurvey(const llvm::json::Value &In, Survey &Results,
               llvm::json::Path At, const driver::CheckSet *Checks = nullptr);

/// Reads a number that is not negative.
bool mapNumber(llvm::json::ObjectMapper &Map, llvm::StringLiteral Key,
               unsigned &Number);

} // namespace confine::project

#endif
