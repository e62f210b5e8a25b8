def run(name, kind, function, arguments):
    TALLY.clear()
    try:
        result = {"status": "ok", **function(**arguments)}
    except (Stopped, ops.OpenSeesError, np.linalg.LinAlgError) as error:
        result = {"status": "failed", "error": f"OpenSees stopped: {error}. Run with --verbose for its own messages."}
    return {"id": name, "type": kind, "retries": TALLY["retries"], **result}


def describe(result):
    yield f"\n{result['id']} ({result['type']})"
    if "error" in result:
        yield f"  {result['error']}"
    for number, period in enumerate(result.get("periods", []), 1):
        yield f"  mode {number}: " + (f"{period:.6g} s, {1 / period:.6g} Hz" if period else "rigid body")
    if "peakBaseShear" in result:
        yield f"  peak base shear: {result['peakBaseShear']:.6g} {UNITS['force']}"
    for name, output in result.get("outputs", {}).items():
        at = "".join(f" at {output[key]:.6g} {unit}" for key, unit in (("peakTime", "s"), ("peakFrequency", "Hz")) if key in output)
        yield f"  {name}: {output.get('peak', output.get('value')):.6g} {output['unit']}{at}"
    if result["retries"]:
        yield f"  A step was tried again {result['retries']} times, by another algorithm or in pieces. That can move a peak."


def main():
    parser = argparse.ArgumentParser(description="Repeats the analyses of a Duhamel project in OpenSees.")
    parser.add_argument("--json", action="store_true", help="print one JSON document")
    parser.add_argument("--only", action="append", metavar="ID", choices=[each[0] for each in analyses()], help="run only this analysis")
    parser.add_argument("--verbose", action="store_true", help="show the messages of OpenSees")
    options = parser.parse_args()
    sys.stdout.reconfigure(errors="backslashreplace")
    if not options.verbose:  # It warns of every spring whose nodes lie apart.
        ops.logFile(os.devnull, "-noEcho")
    if not options.json:
        print(f"{TITLE}, in OpenSees {ops.version()}", *NOTES, sep="\n")
    done = []
    for analysis in analyses():
        if not options.only or analysis[0] in options.only:
            done.append(run(*analysis))
            if not options.json:
                print(*describe(done[-1]), sep="\n", flush=True)
    if options.json:
        print(json.dumps({"opensees": ops.version(), "notes": NOTES, "analyses": done}, default=lambda array: array.tolist()))
    return int(any(result["status"] == "failed" for result in done))


if __name__ == "__main__":
    sys.exit(main())
