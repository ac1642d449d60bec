# Sourced by .ci/run. It installs librsvg and the icon sets that SVG drawing is compared with, and exports KS0108_ICONS.
# It ends with a status other than 0 if they cannot be installed.

install_icons() {
  local folder="${XDG_CACHE_HOME:-$HOME/.cache}/ks0108gen/icons"
  local sets=(
    lucide-static@1.94.0
    @tabler/icons@3.57.0
    bootstrap-icons@1.13.2
    @material-design-icons/svg@0.14.15
    heroicons@2.2.0
    @phosphor-icons/core@2.1.1
    pixelarticons@2.4.1
  )

  local missing=()
  command -v rsvg-convert >/dev/null || missing+=(librsvg2-bin)
  command -v npm >/dev/null || missing+=(npm)
  if [ ${#missing[@]} -gt 0 ]; then
    local sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq || return 1
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null || return 1
  fi

  # Only the files are wanted: no script of a package runs, and none of the frameworks that it names is fetched.
  if [ "$(cat "$folder/installed" 2>/dev/null)" != "${sets[*]}" ]; then
    mkdir -p "$folder" || return 1
    npm install --prefix "$folder" --no-save --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel error "${sets[@]}" || return 1
    echo "${sets[*]}" >"$folder/installed"
  fi

  export KS0108_ICONS="$folder/node_modules"
}

install_icons
