# The functions of common C libraries whose names and signatures mislead. The
# keys are options of .confine.yaml; the manual explains them under "Describing
# a library".

allocates: [
  # zlib
  gzopen, gzdopen,
  # libxml2
  xmlGetProp, xmlGetNsProp, xmlGetNoNsProp, xmlNodeGetContent,
  xmlNodeListGetString, xmlGetNodePath,
  # SQLite
  sqlite3_mprintf, sqlite3_vmprintf, sqlite3_expanded_sql, sqlite3_serialize,
  # libcurl
  curl_easy_escape, curl_easy_unescape,
  # libpq
  PQconnectdb, PQconnectdbParams, PQsetdbLogin, PQexec, PQexecParams,
  PQexecPrepared, PQprepare, PQgetResult, PQgetCancel, PQnotifies]

releases: [gzclose, gzclose_r, gzclose_w, PQfinish, PQclear, PQfreemem]

points-into: [PQgetvalue, PQfname, PQerrorMessage, PQresultErrorMessage]

static: [
  # OpenSSL
  SSL_get_cipher_list, SSL_CIPHER_get_name, SSL_state_string,
  SSL_state_string_long, SSL_get_current_cipher]

locks: [sqlite3_mutex_enter]

unlocks: [sqlite3_mutex_leave]

invalidates: [sqlite3_step, sqlite3_reset]
