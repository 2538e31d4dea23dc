# Bash completion for rcpp. Commands and flags come from the program's own help, whose layout differs between
# releases of CLI11.

_rcpp() {
    local program=${1/#\~/$HOME} word=$2 before=$3 choices
    # Bash splits --flag=value at the sign.
    [[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}
    COMPREPLY=()
    case $before in
    --method) choices="price-and-verify paper dw grasp" ;;
    --value) choices="area count weight column" ;;
    --unit) choices="mm cm m in ft" ;;
    --decimal-mark) choices="point comma" ;;
    --encoding) choices="UTF-8 Windows-1252 Windows-1254 GBK Big5" ;;
    --column | --length | --sheet | --*-row) return ;;
    --container)
        choices="20ft 20ft-door 40ft 40ft-door 40hc 40hc-door trailer rect: circle: ellipse: annulus: polygon:"
        [[ ${COMP_WORDS[1]} != fit ]] || choices+=" circle square"
        ;;
    --*-limit | --*clearance | --gap | --threads | --seed | --max-nesting | --circles) return ;;
    --margin | --staggered-sockets | --diameter* | --kg-per-m) return ;;
    --port | --longest-search | --types | --alpha | --beta | --gamma) return ;;
    *)
        if ((COMP_CWORD == 1)); then
            choices="--help --version $("$program" --help | sed -n '/^Subcommands/I,$ s/^  \([a-z]\+\).*/\1/p')"
        elif [[ $word == -* ]]; then
            choices=$("$program" "${COMP_WORDS[1]}" --help | sed -n 's/^  \(-., *\| \{8\}\)\?\(--[a-z-]*\).*/\2/p')
        else
            compopt -o default 2>/dev/null # file names
            return
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    [[ ${COMPREPLY[*]} != *: ]] || compopt -o nospace 2>/dev/null
}

complete -F _rcpp rcpp
