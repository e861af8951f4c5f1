# What the functions of C, POSIX and glibc do with pointers, where their
# signatures leave that open. The keys are options of .confine.yaml; the manual
# explains them under "Describing a library".

allocates: [
  malloc, calloc, aligned_alloc, alloca, valloc, pvalloc, memalign, mmap, mmap64,
  shmat, posix_memalign(1),
  strdup, strndup, wcsdup, tempnam, canonicalize_file_name, get_current_dir_name,
  realpath, getcwd, asprintf(1), vasprintf(1), getline(1), getdelim(1),
  fopen, fopen64, fdopen, tmpfile, tmpfile64, popen, fmemopen, fopencookie,
  open_memstream, open_wmemstream, open_memstream(1), open_wmemstream(1),
  opendir, fdopendir, scandir(2), scandir64(2), scandirat(3), fts_open, setmntent,
  glob(4), glob64(4), wordexp(2), regcomp(1),
  newlocale, duplocale, iconv_open, catopen, dlopen, dlmopen, backtrace_symbols,
  sem_open, timer_create(3), if_nameindex, getaddrinfo(4), getifaddrs(1)]

releases: [
  free, munmap, shmdt, fclose, pclose, closedir, fts_close, endmntent,
  globfree(*1), globfree64(*1), wordfree(*1), regfree(*1), tdestroy(1),
  freelocale, iconv_close, catclose, dlclose, sem_close, timer_delete,
  if_freenameindex, freeaddrinfo, freeifaddrs]

keeps: [
  # For another thread, a handler or the rest of the process.
  pthread_create(4), thrd_create(3), clone(4), pthread_setspecific(2), tss_set(2),
  on_exit(2), putenv(1), openlog(1), initstate(2), setstate(1), hsearch(1),
  aio_read(1), aio_read64(1), aio_write(1), aio_write64(1), aio_fsync(2),
  sigaltstack(*1), sigqueue(3),
  pthread_sigqueue(3), timer_create(*2), mq_notify(*2),
  # In a handle or a record.
  setbuf(2 in 1), setvbuf(2 in 1), setbuffer(2 in 1), fmemopen(1 in result),
  fopencookie(1 in result), open_memstream(1 in result),
  open_memstream(2 in result), open_wmemstream(1 in result),
  open_wmemstream(2 in result), tsearch(1 in 2), hsearch_r(1 in 4),
  insque(1 in 2), insque(2 in 1), initstate_r(2 in 4), setstate_r(1 in 2),
  pthread_attr_setstack(2 in 1), epoll_ctl(*4 in 1)]

points-into: [
  memchr, memrchr, rawmemchr, memmem, memccpy, memset, memfrob,
  strchr, strrchr, strchrnul, strstr, strcasestr, strpbrk, index, rindex,
  strcpy, strncpy, stpcpy, stpncpy, strcat, strncat, strfry, strptime,
  wmemchr, wmemcpy, wmemmove, wmempcpy, wmemset,
  wcschr, wcsrchr, wcschrnul, wcsstr, wcswcs, wcspbrk,
  wcscpy, wcsncpy, wcpcpy, wcpncpy, wcscat, wcsncat,
  strtok, strsep(*1), strtok_r, strtok_r(*3), strtok_r(3 in 1),
  wcstok, wcstok(*3), wcstok(3 in 1), getsubopt(3 in *1),
  basename, __xpg_basename, dirname, realpath(2), getcwd, mkdtemp, mktemp, tmpnam,
  ctermid, gettext, dgettext(2), dcgettext(2), ngettext(1), ngettext(2),
  fgets, fgets_unlocked, fgetws, freopen(3), gcvt(3), strerror_r(2),
  gmtime_r(2), localtime_r(2), asctime_r(2), ctime_r(2),
  inet_ntop(3), if_indextoname(2), ether_ntoa_r(2), ether_aton_r(2),
  __cmsg_nxthdr(*1), bsearch(2), lfind(2), lsearch(2), tsearch(2), tfind(2),
  tdelete(2), hsearch_r(3 in 4),
  readdir, readdir64, readdir_r(3 in 2), fts_read, fts_children, getmntent,
  catgets, envz_get, envz_entry, argz_next,
  strtod(2 in 1), strtof(2 in 1), strtold(2 in 1), strtol(2 in 1), strtoll(2 in 1),
  strtoul(2 in 1), strtoull(2 in 1), strtoq(2 in 1), strtouq(2 in 1),
  strtoimax(2 in 1), strtoumax(2 in 1), strtod_l(2 in 1), strtof_l(2 in 1),
  strtold_l(2 in 1), strtol_l(2 in 1), strtoll_l(2 in 1), strtoul_l(2 in 1),
  strtoull_l(2 in 1),
  wcstod(2 in 1), wcstof(2 in 1), wcstold(2 in 1), wcstol(2 in 1), wcstoll(2 in 1),
  wcstoul(2 in 1), wcstoull(2 in 1), wcstoimax(2 in 1), wcstoumax(2 in 1),
  wcstod_l(2 in 1), wcstof_l(2 in 1), wcstold_l(2 in 1), wcstol_l(2 in 1),
  wcstoll_l(2 in 1), wcstoul_l(2 in 1), wcstoull_l(2 in 1),
  # These fill a record from a buffer, and yield the record.
  getpwnam_r(2 in 3), getpwnam_r(5 in 2), getpwuid_r(2 in 3), getpwuid_r(5 in 2),
  getpwent_r(1 in 2), getpwent_r(4 in 1), fgetpwent_r(2 in 3), fgetpwent_r(5 in 2),
  getgrnam_r(2 in 3), getgrnam_r(5 in 2), getgrgid_r(2 in 3), getgrgid_r(5 in 2),
  getgrent_r(1 in 2), getgrent_r(4 in 1), fgetgrent_r(2 in 3), fgetgrent_r(5 in 2),
  getspnam_r(2 in 3), getspnam_r(5 in 2), getspent_r(1 in 2), getspent_r(4 in 1),
  gethostbyname_r(2 in 3), gethostbyname_r(5 in 2),
  gethostbyname2_r(3 in 4), gethostbyname2_r(6 in 3),
  gethostbyaddr_r(4 in 5), gethostbyaddr_r(7 in 4),
  getnetbyname_r(2 in 3), getnetbyname_r(5 in 2),
  getnetbyaddr_r(3 in 4), getnetbyaddr_r(6 in 3),
  getservbyname_r(3 in 4), getservbyname_r(6 in 3),
  getservbyport_r(3 in 4), getservbyport_r(6 in 3),
  getprotobyname_r(2 in 3), getprotobyname_r(5 in 2),
  getprotobynumber_r(2 in 3), getprotobynumber_r(5 in 2),
  getmntent_r(2 in 3), getmntent_r(2)]

static: [
  getenv, secure_getenv, getlogin, ttyname, ptsname, dlerror, dlsym, dlvsym,
  strerror, strerror_l, strerrorname_np, strerrordesc_np, strsignal, sigabbrev_np,
  sigdescr_np, gai_strerror, hstrerror, setlocale, localeconv, nl_langinfo,
  gmtime, localtime, asctime, ctime, inet_ntoa, ether_ntoa, ether_aton,
  getpwnam, getpwuid, getpwent, getgrnam, getgrgid, getgrent, getspnam,
  gethostbyname, gethostbyname2, gethostbyaddr, getservbyname, getservbyport,
  getprotobyname, getprotobynumber, getnetbyname]

borrows: [
  readv, writev, preadv, pwritev, preadv2, pwritev2, process_vm_readv,
  process_vm_writev, sendmsg, recvmsg, sendmmsg, recvmmsg, getsockopt,
  mktime, timegm, timelocal, strftime, strftime_l, wcsftime,
  regexec, regerror, iconv, mbsrtowcs, mbsnrtowcs, wcsrtombs, wcsnrtombs,
  qsort, qsort_r, twalk, twalk_r, getopt, getopt_long, getopt_long_only,
  execv, execve, execvp, execvpe, fexecve, posix_spawn, posix_spawnp,
  aio_error, aio_return, aio_suspend, aio_cancel]

locks: [
  pthread_mutex_lock, pthread_mutex_trylock, pthread_mutex_timedlock,
  pthread_rwlock_rdlock, pthread_rwlock_wrlock, pthread_rwlock_tryrdlock,
  pthread_rwlock_trywrlock, pthread_rwlock_timedrdlock, pthread_rwlock_timedwrlock,
  pthread_spin_lock, pthread_spin_trylock, mtx_lock, mtx_trylock, mtx_timedlock]

unlocks: [
  pthread_mutex_unlock, pthread_rwlock_unlock, pthread_spin_unlock, mtx_unlock]

invalidates: [readdir, readdir64, rewinddir, seekdir, fts_read, getmntent]
