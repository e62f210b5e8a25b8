class Chain(Model):
    """Nodes "1" to "n" with one dof each: a shear building, or a set of matrices."""

    def __init__(self, laws, axial_forces):
        super().__init__(laws, axial_forces)
        self.ground = self.new_node([0], 1)
        self.supports.add((self.ground, 1))
        self.influences, self.heights, self.columns = {}, {}, {}

    def floor(self, mass, influence=1.0):
        number = len(self.nodes) + 1
        tag = self.nodes[str(number)] = self.new_node([number], 1)
        ops.mass(tag, float(mass))
        self.influences[tag] = float(influence)
        return tag

    def storey(self, name, mass, height, law, damper=None, weight_above=0):
        below = [self.ground, *self.nodes.values()][-1]
        nodes = below, self.floor(mass)
        self.heights[nodes[1]] = self.heights.get(below, 0) + height
        self.spring_and_damper(name, nodes, 1, law, damper, True)
        self.columns[name] = [self.springs[name]]
        if weight_above:  # P-delta
            self.columns[name].append(self.zero_length(nodes, 1, self.new_material("Elastic", -weight_above / height)))

    def matrices(self, mass, stiffness, damping=None, influence=None):
        for row, values in enumerate(mass):
            self.floor(sum(values), influence[row] if influence else 1)
        for nodes, value in self.links_of(mass):
            if self.ground not in nodes:
                self.couple_masses(nodes, -value)
        for nodes, k in self.links_of(stiffness):
            self.zero_length(nodes, 1, self.new_material("Elastic", k), rayleigh="project")
        if damping is not None:
            self.dashpots(damping)

    def dashpots(self, matrix):
        for nodes, c in self.links_of(matrix):
            self.zero_length(nodes, 1, self.new_material("Elastic", 0.0, c), role="hidden")

    def links_of(self, matrix):
        """Any symmetric matrix is that of links: minus each term between two nodes, and each row's sum to the ground."""
        tags = list(self.nodes.values())
        links = [((self.ground, tag), sum(row)) for tag, row in zip(tags, matrix)]
        links += [((tags[i], tags[j]), -matrix[i][j]) for i, j in itertools.combinations(range(len(tags)), 2)]
        return [(nodes, float(value)) for nodes, value in links if value != 0]

    def influence(self, slot, direction):
        return self.influences.get(slot[0], 0.0)

    def height(self, node, dof):
        return self.heights[node]

    def self_weight_load(self, scale, direction, factor):
        for slot, mass in zip(self.free, self.inertia):
            self.load_slot(slot, scale * factor * G * mass)

    def constrain(self):
        super().constrain()
        self.inertia = self.ground_inertia("x")

    def own_reader(self, quantity, element, storey=None, direction=None):
        if quantity == "storey-drift":
            return self.reader("deformation", element=storey)
        if quantity == "storey-shear":
            return self.force_reader(self.columns[storey], lambda node, _: node == self.nodes[storey])
        return self.force_reader(self.having("structure"), lambda *slot: self.influence(slot, direction))
