//===- annotations.h - Portable spellings of the attributes -----*- C++ -*-===//
//
//   class CONF_OWNER List {
//     struct CONF_REP Node { Node *Next; };
//     Node *Head;
//   };
//
// The macros mean nothing to a compiler that has not loaded Confine.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_ANNOTATIONS_H
#define CONFINE_ANNOTATIONS_H

#if defined(__clang__) && defined(__cplusplus) && __cplusplus >= 201103L
// Clang gets the attribute with or without the plugin, since a compiler cache
// or a build farm may preprocess a file in one process and compile it in
// another.
// clang-format off
#define CONF_DETAIL_MARK(Attribute)                                            \
  _Pragma("clang diagnostic push")                                             \
  _Pragma("clang diagnostic ignored \"-Wunknown-attributes\"")                 \
  [[Attribute]]                                                                \
  _Pragma("clang diagnostic pop")
// clang-format on
#else
#define CONF_DETAIL_MARK(Attribute)
#endif

/// On a class: its objects keep their rep to themselves.
#define CONF_OWNER CONF_DETAIL_MARK(conf::owner)
/// On a class: its objects are rep. On a field: its target is.
#define CONF_REP CONF_DETAIL_MARK(conf::rep)
/// On a field: it is the client's data, merely kept here.
#define CONF_CLIENT CONF_DETAIL_MARK(conf::client)
/// On a function or class: it may take and return rep; clients may not call it.
#define CONF_MODULE CONF_DETAIL_MARK(conf::module)
/// On a class: an iterator or handle, which holds rep without revealing it.
#define CONF_VIEW CONF_DETAIL_MARK(conf::view)
/// On a function, field or class: the exposure is deliberate.
#define CONF_ALLOW CONF_DETAIL_MARK(conf::allow)

#endif
