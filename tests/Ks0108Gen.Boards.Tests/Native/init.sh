#!/bin/busybox sh
# The virtual machine's only service. It runs each line from the second serial port, and answers there.
/bin/busybox --install -s /bin
export PATH=/bin:/usr/bin:/opt/probe HOME=/root
export DOTNET_ROOT=/opt/dotnet DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 DOTNET_EnableDiagnostics=0

# Emulated code is retranslated whenever its page is remapped, or a method is compiled again.
export DOTNET_EnableWriteXorExecute=0 DOTNET_TieredPGO=0

mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
chmod 755 /
chmod 1777 /tmp
printf 'root:x:0:0::/root:/bin/sh\npi:x:1000:1000::/tmp:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\npi:x:1000:\ngpio:x:997:\n' >/etc/group
insmod /opt/i2c-dev.ko

exec 3<>/dev/ttyS1
stty raw -echo <&3
echo '@@ 0' >&3
while read -r line <&3; do
  sh -c "$line" </dev/null >/tmp/output 2>&1 3>&-
  status=$?
  cat /tmp/output >&3
  printf '\n@@ %d\n' "$status" >&3
done
