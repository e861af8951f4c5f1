//===- Bytes.h - Values on their way between processes ----------*- C++ -*-===//
//
//   std::string Text = toBytes(Name, Diagnostics);
//   if (fromBytes(Text, Name, Diagnostics)) ...
//
// Unlike JSON, this keeps text that is not UTF-8, such as some file names. Only
// the same version of Confine can read it. A struct needs a function `fields`,
// here or beside it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_PROJECT_BYTES_H
#define CONFINE_PROJECT_BYTES_H

#include "confine/Driver/SourceIndex.h"
#include "confine/Report/Html.h"
#include "llvm/Support/LEB128.h"

namespace confine::project {

namespace bytes {

// The fields of each struct. A binding stops compiling when the struct gains a
// field, so none can be forgotten here.
inline auto fields(report::Remark &R) {
  auto &[File, Line, Column, Begin, End, SourceLine, Message] = R;
  return std::tie(File, Line, Column, Begin, End, SourceLine, Message);
}
inline auto fields(report::Edit &E) {
  auto &[File, Line, Column, EndLine, EndColumn, Text] = E;
  return std::tie(File, Line, Column, EndLine, EndColumn, Text);
}
inline auto fields(report::Diagnostic &D) {
  auto &[Kind, Main, Notes, Subject, Scope, Qualifier, Target, Reps, Harm, Use,
         Fails, Owner, Fix] = D;
  return std::tie(Kind, Main, Notes, Subject, Scope, Qualifier, Target, Reps,
                  Harm, Use, Fails, Owner, Fix);
}
inline auto fields(report::Island::Field &F) {
  auto &[Name, Class, Is] = F;
  return std::tie(Name, Class, Is);
}
inline auto fields(report::Island &I) {
  auto &[Owner, File, Line, Fields] = I;
  return std::tie(Owner, File, Line, Fields);
}
inline auto fields(driver::SourceIndex::Comment &C) {
  auto &[Checks, Covers] = C;
  return std::tie(Checks, Covers);
}
inline auto fields(driver::SourceIndex::Allowance &A) {
  auto &[Extents, Generic, Untranslated] = A;
  return std::tie(Extents, Generic, Untranslated);
}
inline auto fields(driver::SourceIndex &I) {
  auto &[Comments, Allowances, Fixes] = I;
  return std::tie(Comments, Allowances, Fixes);
}

template <typename T> using Items = typename T::value_type;
template <typename T> using Parts = decltype(std::tuple_size<T>::value);

/// The items of a container, in a form that can be filled in.
template <typename T> struct Blank { using Type = T; };
template <typename Key, typename Value>
struct Blank<std::pair<const Key, Value>> {
  using Type = std::pair<Key, Value>;
};

template <typename T> void write(const T &Value, std::string &Out) {
  if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
    llvm::raw_string_ostream OS(Out);
    llvm::encodeULEB128(static_cast<uint64_t>(Value), OS);
  } else if constexpr (std::is_convertible_v<T, llvm::StringRef>) {
    write(llvm::StringRef(Value).size(), Out);
    Out += llvm::StringRef(Value);
  } else if constexpr (llvm::is_detected<Items, T>::value) {
    write(Value.size(), Out);
    for (const auto &Item : Value)
      write(Item, Out);
  } else if constexpr (llvm::is_detected<Parts, T>::value) {
    std::apply([&](const auto &...Part) { (write(Part, Out), ...); }, Value);
  } else {
    write(fields(const_cast<T &>(Value)), Out);
  }
}

template <typename T> bool read(T &Value, llvm::StringRef &In) {
  if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
    if (In.empty())
      return false;
    unsigned Size = 0;
    const char *Problem = nullptr;
    Value = static_cast<T>(
        llvm::decodeULEB128(In.bytes_begin(), &Size, In.bytes_end(), &Problem));
    In = In.substr(Size);
    return !Problem;
  } else if constexpr (std::is_convertible_v<T, llvm::StringRef>) {
    size_t Size = 0;
    if (!read(Size, In) || Size > In.size())
      return false;
    Value = T(In.take_front(Size));
    In = In.drop_front(Size);
    return true;
  } else if constexpr (llvm::is_detected<Items, T>::value) {
    size_t Size = 0;
    bool Valid = read(Size, In);
    for (Value.clear(); Valid && Size; --Size) {
      typename Blank<Items<T>>::Type Item{};
      Valid = read(Item, In);
      Value.insert(Value.end(), std::move(Item));
    }
    return Valid;
  } else if constexpr (llvm::is_detected<Parts, T>::value) {
    return std::apply([&](auto &...Part) { return (read(Part, In) && ...); },
                      Value);
  } else {
    auto All = fields(Value);
    return read(All, In);
  }
}

} // namespace bytes

template <typename... Types> std::string toBytes(const Types &...Values) {
  std::string Out;
  (bytes::write(Values, Out), ...);
  return Out;
}

/// False if \p In is damaged. A StringRef among \p Values points into it.
template <typename... Types>
bool fromBytes(llvm::StringRef In, Types &&...Values) {
  return (bytes::read(Values, In) && ...) && In.empty();
}

} // namespace confine::project

#endif
