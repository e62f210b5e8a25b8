import type { FieldPath } from '@shared/problems';
import { byId, rotatingNodes } from '@shared/project/items';
import type { Material, PlaneElement, PlaneModel, PlaneNode, Section } from '@shared/project/plane';
import { refuseUnknown, type ItemCheck } from './findings';

/** The items of a plane model by id, whether or not the model is sound. */
export class PlaneIndex {
  readonly nodes: Map<string, PlaneNode>;
  readonly elements: Map<string, PlaneElement>;
  readonly materials: Map<string, Material>;
  readonly sections: Map<string, Section>;
  readonly rotating: Set<string>;

  constructor(model: PlaneModel) {
    this.nodes = byId(model.nodes);
    this.elements = byId(model.elements);
    this.materials = byId(model.materials);
    this.sections = byId(model.sections);
    this.rotating = rotatingNodes(model);
  }

  checkNode(check: ItemCheck, id: string, ...field: FieldPath): PlaneNode | undefined {
    return this.nodes.get(id) ?? refuseUnknown(check, 'node', id, this.nodes, ...field);
  }

  checkElement(check: ItemCheck, id: string): PlaneElement | undefined {
    return this.elements.get(id) ?? refuseUnknown(check, 'element', id, this.elements, 'element');
  }

  checkMaterial(check: ItemCheck, id: string): Material | undefined {
    return this.materials.get(id) ?? refuseUnknown(check, 'material', id, this.materials, 'material');
  }

  checkSection(check: ItemCheck, id: string): Section | undefined {
    return this.sections.get(id) ?? refuseUnknown(check, 'section', id, this.sections, 'section');
  }
}
