# Source this to run tests/Ks0108Gen.Boards.Tests, on Debian 12 for x64. It installs QEMU, a kernel's headers and ARM's
# libraries, and unpacks that kernel without installing it. It returns non-zero if that fails.

boards_prepare() {
  local packages=(
    qemu-system-x86 busybox-static cpio make linux-headers-amd64 strace gpiod clang zlib1g-dev
    qemu-user libstdc++6-{arm64,armhf}-cross linux-libc-dev-{arm64,armhf}-cross
    binutils-aarch64-linux-gnu binutils-arm-linux-gnueabihf
  )
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 -o Acquire::Retries=3)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")

  # The headers must be those of a kernel that can still be downloaded, so a missing kernel updates them too.
  local kernel
  kernel=$(boards_kernel_folder)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1 || [ ! -e "$kernel/build" ]; then
    "${apt[@]}" update && "${apt[@]}" install -y --no-install-recommends "${packages[@]}" >/dev/null || return 1
    kernel=$(boards_kernel_folder)
  fi

  [ -e "$kernel/build" ] || boards_unpack_kernel "$kernel" || return 1
  export KS0108_KERNEL=$kernel KS0108_ARM=1
}

# Prints the release of the installed headers, such as 6.1.0-28-amd64.
boards_release() {
  dpkg-query -W -f '${Depends}' linux-headers-amd64 2>/dev/null | sed -E 's/^linux-headers-([^ ]+).*/\1/'
}

boards_kernel_folder() {
  echo "${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/ks0108gen/kernel-$(boards_release)"
}

boards_unpack_kernel() (
  release=$(boards_release)
  version=$(dpkg-query -W -f '${Version}' "linux-headers-$release")
  mkdir -p "$1" && cd "$1" || exit 1
  apt-get download -qq -o Acquire::Retries=3 -o APT::Sandbox::User="$(id -un)" "linux-image-$release=$version" || exit 1
  dpkg-deb --fsys-tarfile linux-image-*.deb | tar -x --wildcards --transform 's#.*/##' '*/vmlinuz-*' '*/i2c-dev.ko' || exit 1
  rm linux-image-*.deb
  mv vmlinuz-* vmlinuz && ln -sfn "/usr/src/linux-headers-$release" build
)

boards_prepare
