//===- LibraryTable.cpp - Where a signature does not tell enough ----------===//

#include "LibraryTable.h"
#include "NameTable.h"

using namespace llvm;

namespace confine::lower {
namespace {

using Row = NameRow<Behaviour>;

constexpr std::array<Row, 29> Functions{{
    {Behaviour::Nothing, " destroy destroy_at "},
    {Behaviour::Frees,
     " free deallocate operator_delete munmap fclose _aligned_free "
     "pclose closedir freeaddrinfo freeifaddrs freelocale endmntent dlclose "
     "if_freenameindex gzclose PQfinish PQclear "},
    {Behaviour::Forwards, " forward as_const move_if_noexcept forward_like "},
    {Behaviour::CastsBits, " bit_cast "},
    {Behaviour::Builds, " make_pair make_tuple make_optional make_any tie "
                        "forward_as_tuple ref cref make_from_tuple to_array "
                        "mem_fn "},
    {Behaviour::Makes, " make_unique make_shared allocate_shared "
                       "make_unique_for_overwrite make_shared_for_overwrite "},
    {Behaviour::ConstructsAt, " construct_at construct "},
    {Behaviour::Allocates,
     " allocate malloc calloc aligned_alloc alloca strdup strndup wcsdup "
     "operator_new getenv secure_getenv dlopen dlsym setlocale tempnam "
     "mmap fopen fdopen tmpfile popen strerror "
     "valloc memalign opendir fdopendir setmntent newlocale duplocale "
     "canonicalize_file_name gzopen gzdopen xmlGetProp xmlGetNsProp "
     "xmlGetNoNsProp xmlNodeGetContent xmlNodeListGetString xmlGetNodePath "},
    {Behaviour::Reallocates, " realloc reallocarray mremap "},
    {Behaviour::CopiesBytes, " memcpy memmove mempcpy "},
    {Behaviour::Finds,
     " bsearch lfind memchr memrchr memmem strchr strrchr "
     "strstr strpbrk strcasestr assume_aligned as_bytes "
     "as_writable_bytes reinterpret_pointer_cast "
     "dynamic_pointer_cast const_pointer_cast fmemopen "
     "wcschr wcsrchr wcsstr wcspbrk wmemchr wcschrnul strchrnul rawmemchr "
     "index rindex basename readdir readdir64 getmntent PQgetvalue PQfname "},
    {Behaviour::Unpacks,
     " getpwnam_r getpwuid_r getpwent_r getgrnam_r getgrgid_r "
     "getgrent_r getspnam_r gethostbyname_r gethostbyname2_r gethostbyaddr_r "
     "getservbyname_r getservbyport_r getprotobyname_r getmntent_r "},
    {Behaviour::Static,
     " SSL_get_cipher_list SSL_CIPHER_get_name SSL_state_string "
     "SSL_state_string_long SSL_get_current_cipher "},
    {Behaviour::Writes,
     " copy copy_n copy_if copy_backward move move_backward transform merge "
     "set_union set_intersection set_difference set_symmetric_difference "
     "sample remove_copy remove_copy_if replace_copy replace_copy_if "
     "reverse_copy rotate_copy unique_copy partition_copy partial_sort_copy "
     "partial_sum adjacent_difference inclusive_scan exclusive_scan "
     "transform_inclusive_scan transform_exclusive_scan "
     "swap_ranges uninitialized_copy uninitialized_copy_n uninitialized_move "
     "uninitialized_move_n "},
    {Behaviour::Overwrites,
     " fill fill_n generate generate_n replace replace_if iota "
     "uninitialized_fill uninitialized_fill_n "},
    {Behaviour::Matches, " regex_search regex_match "},
    {Behaviour::Throws, " throw_with_nested make_exception_ptr "},
    {Behaviour::Catches, " current_exception "},
    {Behaviour::Swaps, " swap "},
    {Behaviour::SwapsTargets, " iter_swap "},
    {Behaviour::Exchanges, " exchange "},
    {Behaviour::Gets, " get get_if "},
    {Behaviour::CastsAny, " any_cast "},
    {Behaviour::Invokes, " invoke invoke_r "},
    {Behaviour::Applies, " apply "},
    {Behaviour::Spawns, " async "},
    {Behaviour::Binds, " bind bind_front bind_back not_fn "},
    {Behaviour::Keeps,
     " pthread_create thrd_create pthread_setspecific tss_set "
     "putenv on_exit aio_read aio_write openlog "},
    {Behaviour::Attaches, " setbuf setvbuf setbuffer "},
}};

constexpr std::array<Row, 19> Members{{
    {Behaviour::Nothing,
     " destroy reserve shrink_to_fit get_allocator type target_type "},
    {Behaviour::Static, " category "},
    {Behaviour::Frees,
     " deallocate deallocate_bytes deallocate_object delete_object "},
    {Behaviour::Allocates,
     " allocate allocate_bytes allocate_object new_object "},
    {Behaviour::ConstructsAt, " construct "},
    {Behaviour::Swaps, " swap "},
    {Behaviour::Exchanges, " exchange "},
    {Behaviour::FallsBack, " value_or error_or "},
    {Behaviour::Emplaces, " emplace emplace_back emplace_front emplace_hint "
                          "emplace_after try_emplace "},
    {Behaviour::Attaches, " rdbuf pubsetbuf tie setg setp "},
    {Behaviour::Releases, " release "},
    {Behaviour::Clears, " clear reset "},
    {Behaviour::Erases, " erase erase_after pop pop_back pop_front remove "
                        "remove_if unique "},
    {Behaviour::Splices, " splice splice_after merge "},
    {Behaviour::Extracts, " extract "},
    {Behaviour::Fulfils, " set_value set_value_at_thread_exit "},
    {Behaviour::Promises, " get_future "},
    {Behaviour::SharesThis, " shared_from_this weak_from_this "},
    {Behaviour::Finds, " address from_address "},
}};

constexpr std::array<Row, 10> ThirdPartyFunctions{{
    {Behaviour::Forwards, " forward as_const qAsConst "},
    {Behaviour::Builds,
     " make_pair make_tuple make_optional tie ref cref qMakePair "},
    {Behaviour::Makes, " make_unique make_shared make_local_shared "
                       "makeIntrusiveRefCnt "},
    {Behaviour::Swaps, " swap qSwap "},
    {Behaviour::Exchanges, " exchange qExchange "},
    {Behaviour::Gets, " get get_if "},
    {Behaviour::CastsAny, " any_cast "},
    {Behaviour::Borrows, " fromRawData "},
    {Behaviour::Finds, " WrapUnique "},
    {Behaviour::Frees, " deallocate_buffer "},
}};

constexpr std::array<Row, 7> ThirdPartyMembers{{
    {Behaviour::Swaps, " swap "},
    {Behaviour::Exchanges, " exchange "},
    {Behaviour::FallsBack, " value_or getValueOr get_value_or "},
    {Behaviour::Emplaces, " emplace emplace_back emplace_front emplace_hint "
                          "try_emplace emplaceBack "},
    {Behaviour::Releases, " release take "},
    {Behaviour::Clears, " clear reset "},
    {Behaviour::Erases, " erase pop pop_back pop_front pop_back_val remove "
                        "removeAll removeOne removeAt removeFirst removeLast "
                        "takeAt takeFirst takeLast dequeue "},
}};

constexpr std::array<Row, 2> OpaqueMembers{{
    {Behaviour::Joins, " setParent "},
    {Behaviour::Static, " category metaObject "},
}};

} // namespace

Behaviour behaviourOfFunction(StringRef Name) {
  Name.consume_front("__builtin_");
  return lookUp(Functions, Name, Behaviour::BySignature);
}

Behaviour behaviourOfMember(StringRef Name) {
  return lookUp(Members, Name, Behaviour::BySignature);
}

Behaviour behaviourOfThirdPartyFunction(StringRef Name) {
  return lookUp(ThirdPartyFunctions, Name, Behaviour::BySignature);
}

Behaviour behaviourOfThirdPartyMember(StringRef Name) {
  return lookUp(ThirdPartyMembers, Name, Behaviour::BySignature);
}

Behaviour behaviourOfOpaqueMember(StringRef Name) {
  return lookUp(OpaqueMembers, Name, Behaviour::BySignature);
}

} // namespace confine::lower
