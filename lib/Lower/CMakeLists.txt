set(MODEL_TEXT "")
foreach(name libc common cxx)
  set(model ${CMAKE_CURRENT_SOURCE_DIR}/Library/Models/${name}.yaml)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${model})
  file(READ ${model} text)
  string(APPEND MODEL_TEXT "---\n${text}")
endforeach()
configure_file(Library/ModelText.h.in ModelText.h @ONLY)
install(DIRECTORY Library/Models/ DESTINATION share/confine/models
        COMPONENT Confine)

confine_add_library(ConfineLower USES_CLANG
  Annotations/Annotations.cpp
  Annotations/Attributes.cpp
  Annotations/Borrowing.cpp
  Annotations/DeclarationWalk.cpp
  Annotations/IslandMatchers.cpp
  Annotations/LibraryFiles.cpp
  Annotations/MarkChecker.cpp
  Annotations/MarkTable.cpp
  Annotations/NamePattern.cpp
  Annotations/NeededBodies.cpp
  Code/AlgorithmModel.cpp
  Code/ArgumentLowering.cpp
  Code/Body.cpp
  Code/Builder.cpp
  Code/CallLowering.cpp
  Code/CallModel.cpp
  Code/Callables.cpp
  Code/CastLowering.cpp
  Code/CleanupLowering.cpp
  Code/ConditionLowering.cpp
  Code/Construction.cpp
  Code/ConstructorLowering.cpp
  Code/ContractModel.cpp
  Code/Conversions.cpp
  Code/CoroutineLowering.cpp
  Code/EffectLowering.cpp
  Code/ExpressionLowering.cpp
  Code/FunctionModel.cpp
  Code/HandleModel.cpp
  Code/InitializerLowering.cpp
  Code/InterfaceModel.cpp
  Code/InterfaceResult.cpp
  Code/LibraryCall.cpp
  Code/LibraryModels.cpp
  Code/Lowering.cpp
  Code/MemberModel.cpp
  Code/Objects.cpp
  Code/OperatorLowering.cpp
  Code/Patterns.cpp
  Code/Published.cpp
  Code/ResultModel.cpp
  Code/ReturnLowering.cpp
  Code/SignatureModel.cpp
  Code/SourceSearch.cpp
  Code/StatementLowering.cpp
  Code/StorageModel.cpp
  Code/UnknownFlows.cpp
  Code/UnseenCalls.cpp
  Code/VariableLowering.cpp
  Decls/Contracts.cpp
  Decls/Copying.cpp
  Decls/Destructors.cpp
  Decls/Elements.cpp
  Decls/FreedFields.cpp
  Decls/Islands.cpp
  Decls/ItemHooks.cpp
  Decls/MemoryRoles.cpp
  Decls/Names.cpp
  Decls/OutsideUses.cpp
  Decls/Overriders.cpp
  Decls/SideEffects.cpp
  Decls/Spans.cpp
  Decls/StatementSearch.cpp
  Decls/Symbols.cpp
  Library/Catalog.cpp
  Library/ClassInterface.cpp
  Library/Contract.cpp
  Library/LibraryScope.cpp
  Library/LibraryTable.cpp
  Library/Mutations.cpp
  Library/Shapes.cpp
  Library/Signals.cpp
  Library/TypeQueries.cpp
  Library/Vocabulary.cpp
  Lower.cpp

  LINK ConfineCore
  )
target_include_directories(ConfineLower PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
