#include "supervisor.h"

#include <sys/mman.h>

/* Kept between runs and left out of forks, an area costs no page faults and adds nothing to a child's peak memory. */
char *area_reserve(struct area *area, size_t size) {
  if (area->bytes && size <= area->size) return area->bytes;
  if (area->bytes) munmap(area->bytes, area->size);
  area->size = size + 1;
  area->bytes = mmap(NULL, area->size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (area->bytes == MAP_FAILED || madvise(area->bytes, area->size, MADV_DONTFORK) < 0) fail("memory for a stream");
  /* A huge page would have to be cleared for even the shortest output. */
  madvise(area->bytes, area->size, MADV_NOHUGEPAGE);
  return area->bytes;
}
