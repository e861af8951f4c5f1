# The C++ library names whose declarations do not tell enough. Each key of a
# section names a model, which the header in the comment above it describes.

# An option of .confine.yaml.
keeps: ["std::pmr::set_default_resource(1)"]

# LibraryTable.h
standard-functions:
  nothing: [destroy, destroy_at]
  frees: [deallocate, operator_delete]
  forwards: [forward, as_const, move_if_noexcept, forward_like]
  casts-bits: [bit_cast]
  builds: [make_pair, make_tuple, make_optional, make_any, tie, forward_as_tuple,
    ref, cref, make_from_tuple, to_array, mem_fn]
  makes: [make_unique, make_shared, allocate_shared, make_unique_for_overwrite,
    make_shared_for_overwrite]
  constructs-at: [construct_at, construct]
  allocates: [allocate, operator_new]
  reallocates: [realloc, reallocarray, mremap]
  copies-bytes: [memcpy, memmove, mempcpy]
  finds: [assume_aligned, as_bytes, as_writable_bytes, reinterpret_pointer_cast,
    dynamic_pointer_cast, const_pointer_cast, memchr, strchr, strrchr, strstr,
    strpbrk, wcschr, wcsrchr, wcsstr, wcspbrk, wmemchr]
  writes: [copy, copy_n, copy_if, copy_backward, move, move_backward, transform,
    merge, set_union, set_intersection, set_difference, set_symmetric_difference,
    sample, remove_copy, remove_copy_if, replace_copy, replace_copy_if,
    reverse_copy, rotate_copy, unique_copy, partition_copy, partial_sort_copy,
    partial_sum, adjacent_difference, inclusive_scan, exclusive_scan,
    transform_inclusive_scan, transform_exclusive_scan, swap_ranges,
    uninitialized_copy, uninitialized_copy_n, uninitialized_move,
    uninitialized_move_n]
  overwrites: [fill, fill_n, generate, generate_n, replace, replace_if, iota,
    uninitialized_fill, uninitialized_fill_n]
  matches: [regex_search, regex_match]
  throws: [throw_with_nested, make_exception_ptr]
  catches: [current_exception]
  swaps: [swap]
  swaps-targets: [iter_swap]
  exchanges: [exchange]
  gets: [get, get_if]
  casts-any: [any_cast]
  invokes: [invoke, invoke_r]
  applies: [apply]
  spawns: [async]
  binds: [bind, bind_front, bind_back, not_fn]

standard-members:
  nothing: [destroy, reserve, shrink_to_fit, get_allocator, type, target_type]
  static: [category]
  frees: [deallocate, deallocate_bytes, deallocate_object, delete_object]
  allocates: [allocate, allocate_bytes, allocate_object, new_object]
  constructs-at: [construct]
  swaps: [swap]
  exchanges: [exchange]
  falls-back: [value_or, error_or]
  emplaces: [emplace, emplace_back, emplace_front, emplace_hint, emplace_after,
    try_emplace]
  attaches: [rdbuf, pubsetbuf, tie]
  sets-area: [setg, setp]
  gets-area: [eback, gptr, egptr, pbase, pptr, epptr]
  releases: [release]
  clears: [clear, reset]
  erases: [erase, erase_after, pop, pop_back, pop_front, remove, remove_if, unique]
  splices: [splice, splice_after, merge]
  extracts: [extract]
  fulfils: [set_value, set_value_at_thread_exit]
  promises: [get_future]
  shares-this: [shared_from_this, weak_from_this]
  finds: [address, from_address]

# Those of other libraries, where fewer names have one meaning.
other-functions:
  forwards: [forward, as_const, qAsConst]
  builds: [make_pair, make_tuple, make_optional, tie, ref, cref, qMakePair]
  makes: [make_unique, make_shared, make_local_shared, makeIntrusiveRefCnt]
  swaps: [swap, qSwap]
  exchanges: [exchange, qExchange]
  gets: [get, get_if]
  casts-any: [any_cast]
  borrows: [fromRawData]
  binds: [bind, bind_front]
  finds: [WrapUnique]
  frees: [deallocate_buffer]

other-members:
  frees: [deallocate]
  swaps: [swap]
  exchanges: [exchange]
  falls-back: [value_or, getValueOr, get_value_or]
  emplaces: [emplace, emplace_back, emplace_front, emplace_hint, try_emplace,
    emplaceBack]
  releases: [release, take]
  clears: [clear, reset]
  erases: [erase, pop, pop_back, pop_front, pop_back_val, remove, removeAll,
    removeOne, removeAt, removeFirst, removeLast, takeAt, takeFirst, takeLast,
    dequeue]

opaque-members:
  frees: [deallocate]
  joins: [setParent]
  static: [category, metaObject]

# Shapes.h. These classes are often named without being instantiated.
classes:
  opaque: [allocator, bitset, path, error_code, error_condition, type_index,
    source_location, zoned_time]
  string: [basic_string]
  lock: [lock_guard, scoped_lock, shared_lock, unique_lock]
  sequence: [vector, deque, list, forward_list, set, multiset, unordered_set,
    unordered_multiset, stack, queue, priority_queue, valarray, flat_set,
    inplace_vector]
  map: [map, multimap, unordered_map, unordered_multimap, flat_map]
  any: [any]
  sole: [unique_ptr, auto_ptr]
  shared: [shared_ptr, weak_ptr, future, shared_future, promise]
  reference: [reference_wrapper, coroutine_handle, atomic_ref]
  range: [span, mdspan, initializer_list]
  text: [basic_string_view]
  function: [function, move_only_function, copyable_function, function_ref,
    packaged_task]
  member-function: [_Mem_fn, __mem_fn]
  wrapper: [optional, atomic, unexpected, single_view, stop_callback]
  array: [array]
  tuple: [tuple]
  variant: [variant, expected]
  pair: [pair]
  sub-match: [sub_match]

# Mutations.h
mutations:
  none: [notify_one, notify_all, wait, wait_for, wait_until, find, native_handle,
    begin, end, data]
  locks: [lock, try_lock, lock_shared, try_lock_shared, Lock, ReaderLock,
    WriterLock, lockForRead, lockForWrite]
  unlocks: [unlock, unlock_shared, Unlock, ReaderUnlock, WriterUnlock]
  shrinks: ["=", assign, clear, erase, erase_after, pop, pop_back, pop_front, remove,
    remove_if, reset, resize, unique, removeAt, removeAll, removeFirst, removeLast,
    removeOne, takeAt, takeFirst, takeLast, extract]
  joins: [join]
  detaches: [detach]
function-mutations:
  shrinks: [erase, erase_if, exchange, getline, move, swap]
  overwrites: [fill, fill_n, generate, generate_n, iota, make_heap, nth_element,
    partial_sort, partition, pop_heap, push_heap, remove, remove_if, replace,
    replace_if, reverse, rotate, shuffle, sort, sort_heap, stable_partition,
    stable_sort, unique]
  outputs: [copy, copy_backward, copy_if, copy_n, move_backward, transform]
  moves: [realloc, reallocarray, mremap]
  spawns: [thread, jthread, async, pthread_create, thrd_create]
  joins: [pthread_join, thrd_join]
  detaches: [pthread_detach, thrd_detach]

traits:
  keeps-iterators: [list, forward_list, set, multiset, map, multimap, stable_vector,
    QMap, QLinkedList]
  keeps-items-in-place: [deque, queue, stack, list, forward_list, set, multiset, map,
    multimap, unordered_set, unordered_multiset, unordered_map, unordered_multimap,
    node_hash_map, node_hash_set, stable_vector, QMap, QLinkedList]
  thread-safe: [atomic, atomic_flag, atomic_ref, condition_variable, latch, barrier,
    condition_variable_any, counting_semaphore, once_flag, QAtomicInt,
    QAtomicInteger, QAtomicPointer, QWaitCondition]

# Vocabulary.h
words:
  makes: [new, create, make, clone, dup, duplicate, copy, alloc, allocate, malloc,
    calloc, realloc, strdup, open, init, get1, detach, take, release, steal, parse,
    print, dumps]
  releases: [free, close, destroy, delete, dispose, finalize, cleanup, dealloc,
    deallocate]
  keeps: [set, setopt, add, register, attach, install, connect, subscribe, watch,
    hook, handler, callback]
  defers: [async, post, defer, dispatch, submit, schedule, enqueue, spawn, shot,
    later, "on", connect, subscribe, register, add, set]
  gets: [get, get0, getinfo, getopt, is, peek, find, lookup, first, next, root, child]
  lists: [at, item, element, index, append, add, push, pop, insert, put, set, remove,
    erase, data]
  constant: [version, errstr, strerror, category, meta]
  outward: [parent, owner, context, ctx, loop, display]
  singleton: [instance, singleton, global]
  shares: [shared, ref, refcount, count, retain, duplicate, intrusive]
  adopts: [adopt, own]
