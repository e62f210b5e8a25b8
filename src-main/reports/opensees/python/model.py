DOFS = {"x": 1, "y": 2, "rz": 3}
# An element of OpenSees. `slots` are the (node, dof) of its forces. `role` is "structure", "damper" or "hidden".
Part = collections.namedtuple("Part", "tag role slots sways")


class Model:
    """The domain of OpenSees, with the project's names for its tags. Making one wipes the one before.

    `laws` is "full", "elastic" (nothing yields) or "initial" (wholly linear). Vectors have one entry for each free dof.
    """

    def __init__(self, laws, axial_forces):
        ops.wipe()
        self.laws, self.axial_forces = laws, axial_forces
        self.tags = itertools.count(1)
        self.nodes, self.slots, self.supports, self.leaders = {}, [], set(), {}
        self.parts, self.springs, self.dampers = [], {}, {}
        self.rayleigh_groups = collections.defaultdict(list)
        self.nodal_loads, self.element_loads = collections.Counter(), collections.Counter()
        self.dof_counts, self.is_linear, self.has_power_law = {}, True, False

    def new_node(self, coordinates, dofs):
        tag = next(self.tags)
        ops.model("basic", "-ndm", len(coordinates), "-ndf", dofs)
        ops.node(tag, *map(float, coordinates))
        self.dof_counts[tag] = dofs
        self.slots += [(tag, dof + 1) for dof in range(dofs)]
        return tag

    def new_element(self, kind, nodes, *arguments, role="structure", rayleigh=None, sways=True):
        """`rayleigh` is "project", a material's own (a0, a1), or None."""
        tag = next(self.tags)
        ops.element(kind, tag, *nodes, *arguments)
        slots = [(node, dof + 1) for node in nodes for dof in range(self.dof_counts[node])]
        self.parts.append(Part(tag, role, slots, sways))
        self.rayleigh_groups[rayleigh].append(tag)
        return self.parts[-1]

    def new_material(self, kind, *arguments):
        tag = next(self.tags)
        ops.uniaxialMaterial(kind, tag, *arguments)
        return tag

    def law_material(self, law, length=1.0):
        """With a `length`, it is force against strain."""
        kind, k = law["type"], law["k"] * length
        if kind == "gap" and self.laws == "initial":
            return self.new_material("Elastic", 0.0 if law["gap"] > 0 else k)
        if kind == "elastic" or (kind != "gap" and self.laws != "full"):
            return self.new_material("Elastic", k)
        self.is_linear = False
        if kind == "gap":
            signs = {"negative": [-1], "positive": [1], "both": [-1, 1]}[law.get("side", "negative")]
            sides = [self.new_material("ElasticPPGap", k, sign * 1e30, sign * law["gap"] / length) for sign in signs]
            return self.new_material("Parallel", *sides)
        fy, hardening = float(law["fy"]), float(law.get("hardening", 0))
        if kind == "bilinear":
            return self.new_material("Steel01", fy, k, hardening)
        if kind == "menegotto-pinto":
            shape = law.get("r0", 20), law.get("cR1", 0.925), law.get("cR2", 0.15)
            return self.new_material("Steel02", fy, k, hardening, *map(float, shape))
        if kind == "flag":
            return self.new_material("SelfCentering", k, hardening * k, fy, float(law["dissipation"]))
        if kind == "bouc-wen":
            # Here z is a deformation, and the second coefficient multiplies sign(z * rate).
            n, beta = float(law.get("exponent", 2)), law.get("beta", 0.5)
            gamma, beta = (1 - beta) * (k / fy) ** n, beta * (k / fy) ** n
            return self.new_material("BoucWen", hardening, k, n, gamma, beta, 1.0, 0.0, 0.0, 0.0)
        backbone = [x for mu in (1, 5e3, 1e4) for x in (fy * (1 + hardening * (mu - 1)), mu * fy / k)]
        degradation = float(law.get("degradation", 0))
        return self.new_material("Hysteretic", *backbone, *[-x for x in backbone], 1.0, 1.0, 0.0, 0.0, degradation)

    def zero_length(self, nodes, dof, material, *more, **options):
        """It has no lever arm, even between nodes that lie apart."""
        is_damped = int(options.get("rayleigh") is not None)
        arguments = "-mat", material, "-dir", dof, "-doRayleigh", is_damped, *more
        return self.new_element("zeroLength", nodes, *arguments, sways=dof == 1, **options)

    def spring_and_damper(self, name, nodes, dof, law, damper, in_rayleigh):
        material = self.law_material(law or {"type": "elastic", "k": 0})
        self.springs[name] = self.zero_length(nodes, dof, material, rayleigh="project" if in_rayleigh else None)
        if not damper or damper["c"] == 0:
            return
        c, exponent = float(damper["c"]), float(damper.get("exponent", 1))
        if exponent == 1:
            self.dampers[name] = self.zero_length(nodes, dof, self.new_material("Elastic", 0.0, c), role="damper")
        elif self.laws != "initial":
            self.is_linear, self.has_power_law = False, True
            self.dampers[name] = self.zero_length(nodes, dof, self.new_material("Viscous", c, exponent), role="damper")

    def couple_masses(self, nodes, mass, rayleigh="project"):
        """Adds mass * [[-1, 1], [1, -1]]: a bar without stiffness of consistent mass, less the same bar lumped."""
        per_length = 6 * mass / math.dist(*map(ops.nodeCoord, nodes))
        nothing = self.new_material("Elastic", 0.0)
        for rho, is_consistent in ((per_length, 1), (-per_length, 0)):
            arguments = 1.0, nothing, "-rho", rho, "-cMass", is_consistent, "-doRayleigh", 1
            self.new_element("Truss", nodes, *arguments, role="hidden", rayleigh=rayleigh)

    def leader(self, slot):
        while slot in self.leaders:
            slot = self.leaders[slot]
        return slot

    def join(self, first, second, dofs):
        for dof in dofs:
            a, b = self.leader((first, dof)), self.leader((second, dof))
            if b in self.supports and a not in self.supports:
                a, b = b, a
            if a != b:
                self.leaders[b] = a

    def constrain(self):
        """OpenSees follows no chain of ties, so each dof is tied straight to the one that leads its group."""
        self.held = {slot for slot in self.slots if self.leader(slot) in self.supports}
        self.free = [slot for slot in self.slots if slot not in self.held and slot not in self.leaders]
        numbers = {slot: number for number, slot in enumerate(self.free)}
        self.equations = {slot: numbers[self.leader(slot)] for slot in self.slots if slot not in self.held}
        for node, count in self.dof_counts.items():
            flags = [int((node, dof + 1) in self.held) for dof in range(count)]
            if any(flags):
                ops.model("basic", "-ndm", len(ops.nodeCoord(node)), "-ndf", count)
                ops.fix(node, *flags)
        for node, dof in self.equations:
            if (node, dof) in self.leaders:
                ops.equalDOF(self.leader((node, dof))[0], node, dof)

    def damp(self, a0, a1, on_all=0.0):
        """Rayleigh damping, on the initial stiffness. `on_all` is a further a1 for every element."""
        ops.region(next(self.tags), "-nodeOnly", *self.dof_counts, "-rayleigh", a0, 0.0, 0.0, 0.0)
        for group, tags in self.rayleigh_groups.items():
            mass, stiffness = (a0, a1) if group == "project" else group or (0.0, 0.0)
            ops.region(next(self.tags), "-eleOnly", *tags, "-rayleigh", mass, 0.0, stiffness + on_all, 0.0)

    def slot(self, node, dof):
        return self.nodes[node], DOFS[dof]

    def set_solver(self, system="BandGeneral"):
        ops.wipeAnalysis()
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system(system)
        ops.test("NormDispIncr", TOLERANCE, 100)
        ops.algorithm("Linear")

    def advance(self, step, algorithm=None):
        """Takes a step by `step(share)`. One that does not converge is tried by other algorithms, then cut."""
        if self.is_linear:
            return require(step(1.0) == 0, "its equations are singular")
        algorithm = algorithm or ("NewtonLineSearch" if self.has_power_law else "Newton",)
        others = [("NewtonLineSearch", "-type", "Bisection"), ("KrylovNewton",), ("ModifiedNewton", "-initial")]
        shares = [1.0]
        while shares:
            share = shares.pop()
            for attempt in [algorithm, *others]:
                ops.algorithm(*attempt)
                if step(share) == 0:
                    break
                TALLY["retries"] += 1
            else:
                require(share > 1e-3, f"it did not converge at time or load factor {ops.getTime():g}")
                shares += [share / 2] * 2

    def new_pattern(self, kind, *arguments, vector=()):
        tag = next(self.tags)
        ops.timeSeries(kind, tag, *arguments)
        ops.pattern("Plain", tag, tag)
        for slot, value in zip(self.free, vector):
            self.load_slot(slot, value)
        return tag

    def load_slot(self, slot, value):
        node, dof = slot
        if value != 0:
            ops.load(node, *[float(value) * (k + 1 == dof) for k in range(self.dof_counts[node])])

    def nodal_load(self, scale, node, dof, value):
        self.load_slot(self.slot(node, dof), scale * value)
        self.nodal_loads[self.slot(node, dof)] += scale * value

    def load(self, loads=(), cases=()):
        groups = [(1, loads)] + [(share.get("scale", 1), LOAD_CASES[share["case"]]) for share in cases]
        for scale, group in groups:
            for load in group:
                fields = {key: value for key, value in load.items() if key != "type"}
                getattr(self, load.get("type", "nodal").replace("-", "_") + "_load")(scale, **fields)

    def hold(self, loads=(), cases=()):
        """Applies static loads, and leaves them on."""
        if not loads and not cases:
            return
        self.new_pattern("Linear")
        self.load(loads, cases)
        self.set_solver()
        count = 1 if self.is_linear else 20
        ops.integrator("LoadControl", 1 / count)
        ops.analysis("Static")
        for _ in range(count):
            self.advance(lambda share: ops.integrator("LoadControl", share / count) or ops.analyze(1))
        ops.loadConst("-time", 0.0)

    def vector(self, value_at):
        return np.array([value_at(*slot) for slot in self.free], dtype=float)

    def place(self, u=None, v=None, a=None):
        """Puts the nodes in a state of motion, in which what is not given is zero."""
        for setter, vector in ((ops.setNodeDisp, u), (ops.setNodeVel, v), (ops.setNodeAccel, a)):
            values = [0.0] * len(self.free) if vector is None else vector.tolist()
            for (node, dof), equation in self.equations.items():
                setter(node, dof, values[equation], "-commit")
        # A step that moves nothing brings the elements to that state. Its solution is not used, so any solver serves.
        self.idle_step("Diagonal", 1.0, 1.0, 1.0)

    def idle_step(self, system, m, c, k):
        self.set_solver(system)
        ops.integrator("GimmeMCK", m, c, k)
        ops.analysis("Transient")
        ops.analyze(1, 0.0)

    def unbalanced(self):
        """M a + C v + f(u) - p, in the present state."""
        ops.reactions("-dynamic")
        total = np.zeros(len(self.free))
        for slot, equation in self.equations.items():
            total[equation] += ops.nodeReaction(*slot)
        return total

    def forces(self, **motion):
        self.place(**motion)
        return self.unbalanced()

    def ground_inertia(self, direction):
        """M times the influence vector, with the terms that couple free dofs to supports."""
        self.place()
        for slot in self.slots:
            ops.setNodeAccel(*slot, self.influence(slot, direction), "-commit")
        inertia = self.unbalanced()
        for slot in self.slots:
            ops.setNodeAccel(*slot, 0.0, "-commit")
        return inertia

    def matrix(self, m=0.0, c=0.0, k=0.0):
        """m M + c C + k K, as OpenSees assembles it."""
        self.idle_step("FullGeneral", m, c, k)
        order = [ops.nodeDOFs(node)[dof - 1] for node, dof in self.free]
        return np.reshape(ops.printA("-ret"), (len(order), -1))[np.ix_(order, order)]

    def force_reader(self, parts, weight_at):
        """A weighted sum of the forces that nodes put on these elements."""
        terms = [(part.tag, [weight_at(*slot) for slot in part.slots]) for part in parts]
        terms = [(tag, weights) for tag, weights in terms if any(weights)]
        own = sum(w * self.element_loads[tag, k] for tag, weights in terms for k, w in enumerate(weights))
        return lambda: sum(w * f for tag, weights in terms for w, f in zip(weights, ops.eleForce(tag))) - own

    def having(self, *roles):
        return [part for part in self.parts if part.role in roles]

    def reader(self, quantity, node=None, dof=None, element=None, **place):
        """A function that gives this quantity in the present state. Accelerations are relative to the ground."""
        if quantity == "reaction":
            support = self.slot(node, dof)
            shares = lambda *slot: (slot if slot in self.supports else self.leader(slot)) == support
            applied = sum(value for slot, value in self.nodal_loads.items() if shares(*slot))
            carried = self.force_reader(self.having("structure", "damper"), shares)
            return lambda: carried() - applied
        if node is not None:
            get = {"displacement": ops.nodeDisp, "velocity": ops.nodeVel}.get(quantity, ops.nodeAccel)
            return functools.partial(get, *self.slot(node, dof))
        if quantity in ("deformation", "force", "damper-force"):
            part = (self.dampers if quantity == "damper-force" else self.springs).get(element)
            response = "basicDeformation" if quantity == "deformation" else "basicForce"
            return lambda: ops.eleResponse(part.tag, response)[0] if part else 0.0
        return self.own_reader(quantity, element, **place)
