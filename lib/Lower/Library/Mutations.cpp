//===- Mutations.cpp - What a library call does to its object -------------===//

#include "Mutations.h"
#include "NameTable.h"

using namespace llvm;

namespace confine::lower {

constexpr std::array<NameRow<Mutation>, 4> Members{{
    {Mutation::None, " notify_one notify_all wait wait_for wait_until find "
                     "native_handle begin end data "},
    {Mutation::Locks, " lock try_lock lock_shared try_lock_shared Lock "
                      "ReaderLock WriterLock lockForRead lockForWrite "},
    {Mutation::Unlocks,
     " unlock unlock_shared Unlock ReaderUnlock WriterUnlock "},
    {Mutation::Shrinks,
     " = assign clear erase erase_after pop pop_back pop_front remove "
     "remove_if reset resize unique removeAt removeAll removeFirst removeLast "
     "removeOne takeAt takeFirst takeLast "},
}};

constexpr std::array<NameRow<Mutation>, 2> Functions{{
    {Mutation::Locks,
     " pthread_mutex_lock pthread_mutex_trylock pthread_rwlock_rdlock "
     "pthread_rwlock_wrlock pthread_spin_lock mtx_lock "},
    {Mutation::Unlocks, " pthread_mutex_unlock pthread_rwlock_unlock "
                        "pthread_spin_unlock mtx_unlock "},
}};

constexpr std::array<NameRow<bool>, 1> StableContainers{{
    {true, " deque queue stack list forward_list set multiset map multimap "
           "unordered_set unordered_multiset unordered_map unordered_multimap "
           "node_hash_map node_hash_set stable_vector QMap QLinkedList "},
}};

constexpr std::array<NameRow<bool>, 1> ThreadSafeClasses{{
    {true, " atomic atomic_flag atomic_ref condition_variable latch barrier "
           "condition_variable_any counting_semaphore once_flag QAtomicInt "
           "QAtomicInteger QAtomicPointer QWaitCondition "},
}};

Mutation mutationByMember(StringRef Name) {
  return lookUp(Members, Name, Mutation::Grows);
}

Mutation mutationByFunction(StringRef Name) {
  return lookUp(Functions, Name, Mutation::None);
}

bool keepsItemsInPlace(StringRef Class) {
  return lookUp(StableContainers, Class, false);
}

bool isThreadSafe(StringRef Class) {
  return lookUp(ThreadSafeClasses, Class, false);
}

} // namespace confine::lower
