Member = collections.namedtuple("Member", "parts ends length cos sin material area")
Solid = collections.namedtuple("Solid", "part nodes material thickness volumes stress_weights poisson_out_of_plane")


def integration_points(corners):
    """The shape functions, and the area, at each point of a rule that is exact for the mass matrix."""
    corners = np.array(corners) - corners[0]
    if len(corners) == 3:
        return [((1 - row) / 2, np.linalg.det(corners[1:]) / 6) for row in np.eye(3)]
    xis, etas = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])
    points = []
    for xi, eta in zip(xis / math.sqrt(3), etas / math.sqrt(3)):
        gradients = np.array([xis * (1 + etas * eta), etas * (1 + xis * xi)]) / 4
        points.append(((1 + xis * xi) * (1 + etas * eta) / 4, np.linalg.det(gradients @ corners)))
    return points


class Plane(Model):
    """Frames, trusses and solids in the x-y plane."""

    def begin(self, rotations, consistent_mass, levels=()):
        self.dof_count, self.is_consistent, self.levels = 3 if rotations else 2, consistent_mass, levels
        self.materials, self.sections, self.members, self.solids = {}, {}, {}, {}
        self.masses, self.twins, self.originals, self.turning = {}, {}, {}, set()
        self.mass_couplings = collections.Counter()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)

    def material(self, name, E, nu=0, density=0, rayleigh=None):
        own = rayleigh is not None and (float(rayleigh.get("mass", 0)), float(rayleigh.get("stiffness", 0)))
        fields = {"E": float(E), "nu": float(nu), "density": float(density), "rayleigh": own or "project"}
        self.materials[name] = types.SimpleNamespace(name=name, tag=next(self.tags), **fields)
        ops.nDMaterial("ElasticIsotropic", self.materials[name].tag, float(E), float(nu), float(density))

    def section(self, name, A, I=0, shearArea=None):
        self.sections[name] = float(A), float(I), shearArea

    def node(self, name, x, y, fix=(), mass=None):
        tag = self.nodes[name] = self.new_node([x, y], self.dof_count)
        self.supports.update((tag, DOFS[dof]) for dof in fix)
        if mass:
            self.masses[name] = mass
            ops.mass(tag, *[float(mass.get(dof, 0)) for dof in DOFS][: self.dof_count])

    def tie(self, nodes, dofs):
        self.join(*map(self.nodes.get, nodes), [DOFS[dof] for dof in dofs if DOFS[dof] <= self.dof_count])

    def node_beside(self, node, dofs):
        """One that moves with `node` in x and y."""
        tag = self.new_node(ops.nodeCoord(node), dofs)
        self.join(node, tag, [1, 2])
        self.originals[tag] = node
        return tag

    def link(self, name, nodes, dof, law=None, damper=None, rayleigh=None):
        tags = [self.nodes[node] for node in nodes]
        if dof == "rz":
            self.turning.update(tags)
        in_rayleigh = rayleigh if rayleigh is not None else not law or law["type"] == "elastic"
        self.spring_and_damper(name, tags, DOFS[dof], law, damper, in_rayleigh)

    def add_member(self, name, parts, ends, material, area):
        dx, dy = np.subtract(*map(ops.nodeCoord, reversed(ends))).tolist()
        length = math.hypot(dx, dy)
        cos, sin = dx / length, dy / length
        if self.axial_forces.get(name):  # P-delta: a spring of N/L across the member
            geometric = self.new_material("Elastic", self.axial_forces[name] / length)
            parts.append(self.zero_length(ends, 1, geometric, "-orient", -sin, cos, 0.0, -cos, -sin, 0.0))
        self.members[name] = Member(parts, ends, length, cos, sin, material, area)

    def truss(self, name, nodes, material, section, law=None):
        ends, material, A = [self.nodes[node] for node in nodes], self.materials[material], self.sections[section][0]
        length = math.dist(*map(ops.nodeCoord, ends))
        axial = self.law_material(law or {"type": "elastic", "k": material.E * A / length}, length)
        mass = "-rho", material.density * A, "-cMass", int(self.is_consistent)
        ops.model("basic", "-ndm", 2, "-ndf", self.dof_count)
        self.springs[name] = self.new_element("Truss", ends, 1.0, axial, *mass, "-doRayleigh", 1, rayleigh=material.rayleigh)
        self.add_member(name, [self.springs[name]], ends, material, A)

    def beam(self, name, nodes, material, section, releases=(), hinges=None):
        material, (A, I, shear_area), hinges = self.materials[material], self.sections[section], hinges or {}
        ends = []
        for end, node in zip("ij", map(self.nodes.get, nodes)):
            ends.append(self.node_beside(node, 3) if end in releases or end in hinges else node)
            self.turning.update([ends[-1]] if end in releases else [ends[-1], node])
            if end in hinges:
                self.spring_and_damper((name, end), [ends[-1], node], 3, hinges[end], None, hinges[end]["type"] == "elastic")
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        mass = ["-mass", material.density * A] + ["-cMass"] * self.is_consistent
        # With a shear area this one carries only the mass and the loads: OpenSees's Timoshenko beam has rotary inertia.
        E = 0.0 if shear_area else material.E
        parts = [self.new_element("elasticBeamColumn", ends, A, E, I, 1, *mass, rayleigh=material.rayleigh)]
        if shear_area:
            stiffness = material.E, material.E / (2 + 2 * material.nu), A, I, float(shear_area)
            parts.append(self.new_element("ElasticTimoshenkoBeam", ends, *stiffness, 1, rayleigh=material.rayleigh))
        self.add_member(name, parts, ends, material, A)

    def solid(self, name, nodes, material, thickness, state="plane-stress"):
        material = self.materials[material]
        points_of = lambda names: integration_points([ops.nodeCoord(self.nodes[node]) for node in names])
        if points_of(nodes)[0][1] < 0:
            nodes = nodes[::-1]
        points = points_of(nodes)
        for node in nodes:  # Solids take only nodes with two dofs.
            if node not in self.twins:
                self.twins[node] = self.node_beside(self.nodes[node], 2) if self.dof_count == 3 else self.nodes[node]
        tags = [self.twins[node] for node in nodes]
        ops.model("basic", "-ndm", 2, "-ndf", 2)
        is_strain = state == "plane-strain"
        arguments = float(thickness), "PlaneStrain" if is_strain else "PlaneStress", material.tag
        part = self.new_element("tri31" if len(nodes) == 3 else "quad", tags, *arguments, rayleigh=material.rayleigh)
        volume = thickness * sum(area * np.outer(shape, shape) for shape, area in points)
        if self.is_consistent and material.density:  # OpenSees lumps the mass of solids.
            for i, j in itertools.combinations(range(len(tags)), 2):
                self.mass_couplings[tuple(sorted([tags[i], tags[j]])), material.rayleigh] += material.density * volume[i, j]
        # The mean stress over a quad is that at its centre.
        areas = np.array([area for _, area in points] if len(nodes) == 4 else [1.0])
        self.solids[name] = Solid(part, nodes, material, thickness, volume.sum(1), areas / areas.sum(), material.nu * is_strain)

    triangle = quad = solid

    def constrain(self):
        ops.model("basic", "-ndm", 2, "-ndf", 2)
        for (nodes, rayleigh), mass in self.mass_couplings.items():
            self.couple_masses(nodes, float(mass), rayleigh)
        turning = {self.leader((node, 3)) for node in self.turning}
        self.supports.update([slot for slot in self.slots if slot[1] == 3 and self.leader(slot) not in turning])
        super().constrain()
        self.lowest = min(ops.nodeCoord(node, 2) for node in self.nodes.values())

    def influence(self, slot, direction):
        return float(slot[1] == DOFS[direction])

    def height(self, node, dof):
        return ops.nodeCoord(node, 2) - self.lowest

    def load_element(self, part, node, dof, value):
        """The part of an element's own load that goes to one of its nodes."""
        self.load_slot((node, dof), value)
        self.element_loads[part.tag, part.slots.index((node, dof))] += value

    def distributed_load(self, scale, element, direction, value, endValue=None):
        member = self.members[element]
        axes = {"x": (-member.sin, member.cos), "y": (member.cos, member.sin), "axial": (0, 1), "transverse": (1, 0)}
        at = lambda size: [float(scale * size * share) for share in axes[direction]]
        varying = [] if endValue is None else [0.0, 1.0, *at(endValue)]
        ops.eleLoad("-ele", member.parts[0].tag, "-type", "-beamUniform", *at(value), *varying)

    def volume_load(self, direction, force_in):
        for name, member in self.members.items():
            per_length = force_in(member.material) * member.area
            if name not in self.springs:
                self.distributed_load(1, name, direction, per_length)
                continue
            for node in member.ends:
                self.load_element(member.parts[0], node, DOFS[direction], per_length * member.length / 2)
        for solid in self.solids.values():
            for node, volume in zip(solid.nodes, solid.volumes):
                self.load_element(solid.part, self.twins[node], DOFS[direction], force_in(solid.material) * volume)

    def body_load(self, scale, direction, value, material=None):
        self.volume_load(direction, lambda its: scale * value * (material in (None, its.name)))

    def self_weight_load(self, scale, direction, factor):
        self.volume_load(direction, lambda its: scale * factor * G * its.density)
        for node, mass in self.masses.items():
            self.nodal_load(scale * factor * G, node, direction, mass.get(direction, 0))

    def traction_load(self, scale, nodes, direction, value, endValue=None):
        path = np.array([ops.nodeCoord(self.nodes[node]) for node in nodes])
        distances = np.append(0, np.cumsum(np.hypot(*np.diff(path, axis=0).T)))
        values = scale * np.interp(distances, [0, distances[-1]], [value, value if endValue is None else endValue])
        for k, (start, end) in enumerate(zip(nodes, nodes[1:])):
            solid = next(solid for solid in self.solids.values() if start in solid.nodes and end in solid.nodes)
            (dx, dy), length = path[k + 1] - path[k], distances[k + 1] - distances[k]
            inward = 1 if solid.nodes[solid.nodes.index(end) - 1] == start else -1
            along = {"x": (length, 0), "y": (0, length), "tangential": (dx, dy), "pressure": (-inward * dy, inward * dx)}
            for near, far in ((k, k + 1), (k + 1, k)):
                for dof, size in enumerate(along[direction], 1):
                    share = size * solid.thickness * (2 * values[near] + values[far]) / 6
                    self.load_element(solid.part, self.twins[nodes[near]], dof, share)

    def storey_reader(self, quantity, storey):
        bottom, top = self.levels[storey - 1 : storey + 1]
        tolerance = 1e-7 * np.ptp([ops.nodeCoord(node) for node in self.nodes.values()], axis=0).max()
        y = lambda node: ops.nodeCoord(node, 2)

        def crossing(level):
            parts = [(part, [y(node) for node, _ in part.slots]) for part in self.having("structure") if part.sways]
            return [part for part, heights in parts if min(heights) < level < max(heights)]

        def on_level(parts, level):
            nodes = {self.originals.get(node, node) for part in parts for node, _ in part.slots}
            return [node for node in nodes if abs(y(node) - level) <= tolerance]

        rising = crossing(bottom + tolerance)
        if quantity == "storey-shear":
            return self.force_reader(rising, lambda node, dof: -float(dof == 1 and y(node) <= bottom + tolerance))
        heads, feet = on_level(crossing(top - tolerance), top), on_level(rising, bottom)
        sway = lambda nodes: sum(ops.nodeDisp(node, 1) / len(nodes) for node in nodes)
        return lambda: sway(heads) - sway(feet)

    def own_reader(self, quantity, element, storey=None, direction=None):
        if quantity == "base-shear":
            return self.force_reader(self.having("structure"), lambda *slot: -(slot in self.held) * self.influence(slot, direction))
        if storey is not None:
            return self.storey_reader(quantity, int(storey))
        if quantity.startswith("hinge"):
            return self.reader("force" if "moment" in quantity else "deformation", element=(element, quantity[-1]))
        if quantity in STRESSES:
            solid, k = self.solids[element], STRESSES.index(quantity)
            return lambda: solid.stress_weights @ ops.eleResponse(solid.part.tag, "stresses")[k::3]
        member = self.members[element]
        if quantity == "axial":
            weights, shares = (member.cos, member.sin, 0), (-0.5, 0.5)
        else:
            weights = (0, 0, 1) if quantity.startswith("moment") else (-member.sin, member.cos, 0)
            shares = (1, 0) if quantity.endswith("i") else (0, 1)
        return self.force_reader(member.parts, lambda node, dof: shares[member.ends.index(node)] * weights[dof - 1])
