import type { ShearBuilding } from '@shared/project/model';
import type { ItemCheck } from './findings';
import { checkDamper, checkLaw } from './laws';
import { checkNumber, numberedPlaces, type Places } from './places';

export function checkShearBuilding(model: ItemCheck, { storeys }: ShearBuilding): Places {
  if (storeys.length === 0) model.refuse('the building has no storeys. Add one.', 'storeys');
  storeys.forEach(({ mass, height, law, damper, weight }, index) => {
    const storey = model.within(['storeys', index], `Storey ${index + 1}`);
    storey.positive('the mass', mass, 'mass');
    storey.positive('the height', height, 'height');
    storey.notNegative('the weight', weight, 'weight');
    checkLaw(storey.within(['law']), law);
    if (damper) checkDamper(storey.within(['damper']), damper);
  });
  return numberedPlaces(storeys.length, 'floors', (check, { element }) => {
    checkNumber(check, 'element', element, storeys.length, 'storeys');
  });
}
