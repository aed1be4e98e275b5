// Starts QuickJS on the program's bytecode, and lends it the calls of the C library and of zlib that it lacks.
// src/host/quickjs/system.d.ts describes them. As in QuickJS's own, a failure gives -errno.
#define _FILE_OFFSET_BITS 64
#include <errno.h>
#include <iconv.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdint.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <zlib.h>

#include "quickjs-libc.h"

extern const uint8_t bytecode[];
extern const uint32_t bytecode_size;

#define CALL(name) static JSValue js_##name(JSContext *js, JSValueConst self, int argc, JSValueConst *argv)
#define LIST(...) list(js, (JSValue[]){__VA_ARGS__}, sizeof((JSValue[]){__VA_ARGS__}) / sizeof(JSValue))
#define NUMBER(value) JS_NewInt64(js, value)

static JSValue list(JSContext *js, JSValue *items, size_t count) {
  JSValue array = JS_NewArray(js);
  for (size_t i = 0; i < count; i++) JS_SetPropertyUint32(js, array, i, items[i]);
  return array;
}

static int int_of(JSContext *js, JSValueConst value) {
  int32_t number = 0;
  JS_ToInt32(js, &number, value);
  return number;
}

static uint8_t *bytes_of(JSContext *js, JSValueConst array, size_t *length) {
  size_t offset, size;
  JSValue buffer = JS_GetTypedArrayBuffer(js, array, &offset, length, NULL);
  uint8_t *start = JS_GetArrayBuffer(js, &size, buffer);
  JS_FreeValue(js, buffer);
  return start + offset;
}

// A run starts few programs, so these are never freed.
static char **strings_of(JSContext *js, JSValueConst array) {
  int count = int_of(js, JS_GetPropertyStr(js, array, "length"));
  char **strings = js_mallocz(js, (count + 1) * sizeof(char *));
  for (int i = 0; strings && i < count; i++) strings[i] = (char *)JS_ToCString(js, JS_GetPropertyUint32(js, array, i));
  return strings;
}

CALL(stat) {
  struct stat status;
  const char *path = JS_IsString(argv[0]) ? JS_ToCString(js, argv[0]) : NULL;
  int error = (path ? stat(path, &status) : fstat(int_of(js, argv[0]), &status)) ? errno : 0;
  JS_FreeCString(js, path);
  if (error) return NUMBER(-error);
  return LIST(NUMBER(status.st_mode), NUMBER(status.st_size), JS_NewBigUint64(js, status.st_dev),
              JS_NewBigUint64(js, status.st_ino));
}

CALL(fchmod) { return NUMBER(fchmod(int_of(js, argv[0]), int_of(js, argv[1])) ? -errno : 0); }

CALL(poll) {
  struct pollfd fds[] = {{int_of(js, argv[0]), POLLIN, 0}, {int_of(js, argv[1]), POLLIN, 0}};
  poll(fds, 2, int_of(js, argv[2]));
  return LIST(JS_NewBool(js, fds[0].revents), JS_NewBool(js, fds[1].revents));
}

CALL(spawn) {
  char **words = strings_of(js, argv[0]), **variables = strings_of(js, argv[1]);
  if (!words || !variables) return JS_EXCEPTION;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 2; i < argc; i++) posix_spawn_file_actions_adddup2(&actions, int_of(js, argv[i]), i - 2);
  for (int i = 2; i < argc; i++) posix_spawn_file_actions_addclose(&actions, int_of(js, argv[i]));
  pid_t pid;
  int error = posix_spawnp(&pid, words[0], &actions, NULL, words, variables);
  posix_spawn_file_actions_destroy(&actions);
  return NUMBER(error ? -error : pid);
}

CALL(fromUtf8) {
  size_t length;
  const char *bytes = (char *)bytes_of(js, argv[0], &length);
  return JS_NewStringLen(js, bytes, length);
}

CALL(toUtf8) {
  size_t length;
  const char *text = JS_ToCStringLen(js, &length, argv[0]);
  if (!text) return JS_EXCEPTION;
  JSValue buffer = JS_NewArrayBufferCopy(js, (const uint8_t *)text, length);
  JS_FreeCString(js, text);
  return buffer;
}

CALL(iconv) {
  size_t unread, room;
  char *from = (char *)bytes_of(js, argv[1], &unread), *to = (char *)bytes_of(js, argv[2], &room);
  const char *encoding = JS_ToCString(js, argv[0]);
  iconv_t converter = iconv_open("UTF-8", encoding);
  JS_FreeCString(js, encoding);
  if (converter == (iconv_t)-1) return NUMBER(-EINVAL);
  iconv(converter, &from, &unread, &to, &room);
  iconv(converter, NULL, NULL, &to, &room);
  iconv_close(converter);
  return LIST(NUMBER(unread), NUMBER(room));
}

// 16 asks for the wrapper of gzip.
CALL(zlib) {
  size_t length, room;
  z_stream stream = {.next_in = bytes_of(js, argv[1], &length), .next_out = bytes_of(js, argv[2], &room)};
  stream.avail_in = length;
  stream.avail_out = room;
  int packs = JS_ToBool(js, argv[0]);
  if (packs ? deflateInit2(&stream, 9, Z_DEFLATED, 15 + 16, 8, Z_DEFAULT_STRATEGY) : inflateInit2(&stream, 15 + 16))
    return JS_ThrowOutOfMemory(js);
  packs ? deflate(&stream, Z_FINISH) : inflate(&stream, Z_SYNC_FLUSH);
  JSValue result = stream.msg ? JS_NewString(js, stream.msg) : NUMBER(stream.total_out);
  packs ? deflateEnd(&stream) : inflateEnd(&stream);
  return result;
}

#define FUNCTION(name, count) JS_CFUNC_DEF(#name, count, js_##name)
#define CONSTANT(name) JS_PROP_INT32_DEF(#name, name, JS_PROP_ENUMERABLE)
static const JSCFunctionListEntry LIBC[] = {
    FUNCTION(stat, 1),  FUNCTION(fchmod, 2),    FUNCTION(poll, 3),   FUNCTION(spawn, 2), FUNCTION(fromUtf8, 1),
    FUNCTION(toUtf8, 1), FUNCTION(iconv, 3),    FUNCTION(zlib, 3),
    CONSTANT(EACCES),   CONSTANT(EAGAIN),       CONSTANT(EEXIST),    CONSTANT(EINTR),    CONSTANT(EIO),
    CONSTANT(EISDIR),   CONSTANT(ELOOP),        CONSTANT(ENOENT),    CONSTANT(ENOEXEC),  CONSTANT(ENOSPC),
    CONSTANT(ENOTDIR),  CONSTANT(ENAMETOOLONG), CONSTANT(EPIPE),
    CONSTANT(SIGABRT),  CONSTANT(SIGALRM),      CONSTANT(SIGBUS),    CONSTANT(SIGFPE),   CONSTANT(SIGHUP),
    CONSTANT(SIGILL),   CONSTANT(SIGINT),       CONSTANT(SIGKILL),   CONSTANT(SIGPIPE),  CONSTANT(SIGQUIT),
    CONSTANT(SIGSEGV),  CONSTANT(SIGSYS),       CONSTANT(SIGTERM),   CONSTANT(SIGTRAP),  CONSTANT(SIGUSR1),
    CONSTANT(SIGUSR2),  CONSTANT(SIGXCPU),      CONSTANT(SIGXFSZ),
};

// QuickJS makes and frees small blocks all the time, and a list for each size saves a tenth of a run.
// A block starts with its size. Small ones are cut from slabs, and kept for reuse.
enum { HEAD = 16, SMALL = 512, SLAB = 1 << 18 };
static void *spare[SMALL / HEAD + 1];

static size_t size_of(const void *block) { return block ? ((const size_t *)block)[-1] : 0; }

static void *with_size(JSMallocState *state, char *start, size_t size) {
  if (!start) return NULL;
  state->malloc_size += size;
  ((size_t *)(start + HEAD))[-1] = size;
  return start + HEAD;
}

static void *allocate(JSMallocState *state, size_t wanted) {
  static char *slab;
  static size_t left;
  if (wanted > SMALL) return with_size(state, wanted < SIZE_MAX - HEAD ? malloc(HEAD + wanted) : NULL, wanted);
  size_t size = wanted ? (wanted + HEAD - 1) / HEAD * HEAD : HEAD;
  char *block = spare[size / HEAD];
  if (block) {
    spare[size / HEAD] = *(void **)block;
    return with_size(state, block - HEAD, size);
  }
  if (left < HEAD + size) left = (slab = malloc(SLAB)) ? SLAB : 0;
  return left ? with_size(state, slab + (left -= HEAD + size), size) : NULL;
}

static void release(JSMallocState *state, void *block) {
  size_t size = size_of(block);
  state->malloc_size -= size;
  if (size > SMALL) {
    free((char *)block - HEAD);
  } else if (block) {
    *(void **)block = spare[size / HEAD];
    spare[size / HEAD] = block;
  }
}

static void *resize(JSMallocState *state, void *block, size_t wanted) {
  size_t size = size_of(block);
  void *moved = NULL;
  if (size > SMALL && wanted > SMALL && wanted < SIZE_MAX - HEAD) {
    if ((moved = with_size(state, realloc((char *)block - HEAD, HEAD + wanted), wanted))) state->malloc_size -= size;
    return moved;
  }
  if (wanted && wanted <= size && size <= SMALL) return block;
  if (wanted && !(moved = allocate(state, wanted))) return NULL;
  if (moved && block) memcpy(moved, block, size < wanted ? size : wanted);
  release(state, block);
  return moved;
}

int main(int argc, char **argv) {
  JSRuntime *runtime = JS_NewRuntime2(&(JSMallocFunctions){allocate, release, resize, size_of}, NULL);
  // QuickJS's own limit is below what the deepest page needs. Past this one it throws, and does not crash.
  struct rlimit stack;
  getrlimit(RLIMIT_STACK, &stack);
  JS_SetMaxStackSize(runtime, (stack.rlim_cur < (64 << 20) ? stack.rlim_cur : (64 << 20)) / 4 * 3);
  // Counting references frees nearly all, so the search for cycles can wait.
  JS_SetGCThreshold(runtime, 32 << 20);
  js_std_init_handlers(runtime);

  JSContext *js = JS_NewContext(runtime);
  js_init_module_std(js, "std");
  js_init_module_os(js, "os");
  js_std_add_helpers(js, argc, argv);
  JSValue libc = JS_NewObject(js);
  JS_SetPropertyFunctionList(js, libc, LIBC, sizeof LIBC / sizeof *LIBC);
  JS_SetPropertyStr(js, JS_GetGlobalObject(js), "libc", libc);

  js_std_eval_binary(js, bytecode, bytecode_size, 0);
  js_std_loop(js);
  // The program ends by a call of exit, which frees nothing.
  return 1;
}
