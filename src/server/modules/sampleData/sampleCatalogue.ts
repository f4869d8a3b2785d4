/* Sample purchases and repairs of a fictional maker of small machines. */

export interface Purchase {
  title: string;
  supplier: string;
  currency: string;
  description: string;
  lines: [item: string, usualQuantity: number, unitPrice: string][];
}

export interface WorkOrderSample {
  title: string;
  location: string;
  priority: string;
  description: string;
  hours: number;
  usualDollars: number;
  stopsWork: boolean;
}

export const purchases: Purchase[] = [
  {
    title: 'Laptops for new starters',
    supplier: 'Northgate Computers',
    currency: 'USD',
    description: 'They start on the first of next month, and we have no spares left.',
    lines: [
      ['14-inch laptop, 32 GB', 2, '1249.00'],
      ['USB-C dock', 2, '139.00'],
    ],
  },
  {
    title: 'Monitors for the support desk',
    supplier: 'Northgate Computers',
    currency: 'USD',
    description: 'The old ones flicker, and are out of warranty.',
    lines: [['27-inch monitor', 3, '229.00']],
  },
  {
    title: 'Safety boots for the warehouse',
    supplier: 'Harlow Workwear',
    currency: 'USD',
    description: 'The yearly replacement. Sizes are with the shift lead.',
    lines: [['Safety boots, S3', 6, '74.50']],
  },
  {
    title: 'Gloves and eye protection',
    supplier: 'Harlow Workwear',
    currency: 'USD',
    description: 'Stock is down to about two weeks.',
    lines: [
      ['Cut-resistant gloves, 12 pairs', 4, '38.40'],
      ['Safety glasses', 20, '4.15'],
    ],
  },
  {
    title: 'Shipping cartons',
    supplier: 'Boxwell Packaging',
    currency: 'USD',
    description: 'The usual order for the dispatch area.',
    lines: [
      ['Double-wall carton, medium', 400, '1.12'],
      ['Packing tape', 36, '2.05'],
    ],
  },
  {
    title: 'Pallet wrap and strapping',
    supplier: 'Boxwell Packaging',
    currency: 'USD',
    description: 'We used more than planned on the export orders.',
    lines: [
      ['Stretch film roll', 18, '16.90'],
      ['Strapping coil', 2, '54.00'],
    ],
  },
  {
    title: 'Design software seats',
    supplier: 'Lumen Software',
    currency: 'USD',
    description: 'Renewal for the packaging team.',
    lines: [['Seat, one year', 2, '432.00']],
  },
  {
    title: 'Torque wrench calibration',
    supplier: 'Precise Metrology',
    currency: 'USD',
    description: 'Due this quarter. The auditor asks for the certificates.',
    lines: [['Calibration with certificate', 4, '85.00']],
  },
  {
    title: 'Standing desks',
    supplier: 'Form & Field Furniture',
    currency: 'USD',
    description: 'Recommended by the workplace assessment.',
    lines: [
      ['Electric desk, 160 cm', 2, '465.00'],
      ['Delivery', 1, '60.00'],
    ],
  },
  {
    title: 'Coffee and kitchen supplies',
    supplier: 'Corner Roasters',
    currency: 'USD',
    description: 'For both kitchens.',
    lines: [
      ['Coffee beans, 1 kg', 10, '18.50'],
      ['Oat milk, case', 3, '21.60'],
    ],
  },
  {
    title: 'Barcode scanners',
    supplier: 'Scanline Systems',
    currency: 'USD',
    description: 'Two were dropped, and repair costs more than new ones.',
    lines: [['Wireless scanner', 2, '318.00']],
  },
  {
    title: 'First aid course',
    supplier: 'Brightside Training',
    currency: 'USD',
    description: 'Several certificates run out soon.',
    lines: [['Place on the one-day course', 5, '110.00']],
  },
  {
    title: 'Trade fair stand',
    supplier: 'Stagecraft Displays',
    currency: 'USD',
    description: 'The same size as last time. The early price ends this month.',
    lines: [
      ['Stand hire, 18 m²', 1, '3400.00'],
      ['Printed back wall', 1, '780.00'],
    ],
  },
  {
    title: 'Label printer ribbons',
    supplier: 'Scanline Systems',
    currency: 'USD',
    description: 'For the printers on lines 1 and 2.',
    lines: [['Thermal ribbon', 24, '7.80']],
  },
  {
    title: 'Headsets for sales',
    supplier: 'Northgate Computers',
    currency: 'USD',
    description: 'Customers say that they can hear the whole room.',
    lines: [['Noise-cancelling headset', 4, '96.00']],
  },
  {
    title: 'Product photography',
    supplier: 'Studio Eastlight',
    currency: 'USD',
    description: 'For the new catalogue and the web shop.',
    lines: [
      ['Studio half day', 1, '520.00'],
      ['Retouched image', 12, '18.00'],
    ],
  },
  {
    title: 'Forklift battery',
    supplier: 'Liftco Service',
    currency: 'USD',
    description: 'The old one no longer lasts a shift.',
    lines: [
      ['48 V traction battery', 1, '4150.00'],
      ['Credit for the old battery', 1, '-220.00'],
    ],
  },
  {
    title: 'Soldering stations',
    supplier: 'Volt & Wire',
    currency: 'USD',
    description: 'For the repair bench.',
    lines: [
      ['Soldering station', 2, '164.00'],
      ['Fume filter', 2, '42.50'],
    ],
  },
  {
    title: 'Bearings for the Köln line',
    supplier: 'Weißdorn Antriebstechnik',
    currency: 'EUR',
    description: 'Spares, so that a failure does not stop the line for days.',
    lines: [['Deep groove ball bearing', 40, '11.35']],
  },
  {
    title: 'Translation of the manuals',
    supplier: 'Atelier Traduction',
    currency: 'EUR',
    description: 'French and German, for the new model.',
    lines: [['Translated page', 48, '27.00']],
  },
  {
    title: 'Team travel to the Leeds site',
    supplier: 'Pennine Travel',
    currency: 'GBP',
    description: 'Two days for the stock count.',
    lines: [
      ['Return rail ticket', 3, '118.40'],
      ['Hotel night', 3, '92.00'],
    ],
  },
  {
    title: 'Sensor samples from Osaka',
    supplier: 'Minato Sensors',
    currency: 'JPY',
    description: 'To test against our present supplier.',
    lines: [['Proximity sensor', 10, '6800']],
  },
  {
    title: '样品模具 (sample mould)',
    supplier: '深圳明川模具',
    currency: 'CNY',
    description: 'For the trial run of the new housing.',
    lines: [['Aluminium mould', 1, '18600.00']],
  },
];

export const jobs: WorkOrderSample[] = [
  {
    title: 'Repair the loading dock door',
    location: 'Loading dock',
    priority: 'Urgent',
    description: 'It stops halfway, and has to be pulled down by hand.',
    hours: 5,
    usualDollars: 640,
    stopsWork: true,
  },
  {
    title: 'Fix the leak above the racking',
    location: 'Warehouse, aisle 4',
    priority: 'Urgent',
    description: 'Water comes in when it rains. The stock beneath has been moved.',
    hours: 8,
    usualDollars: 1350,
    stopsWork: false,
  },
  {
    title: 'Service the air compressor',
    location: 'Plant room',
    priority: 'Normal',
    description: 'The 2,000-hour service is due.',
    hours: 4,
    usualDollars: 480,
    stopsWork: true,
  },
  {
    title: 'Replace the car park lights',
    location: 'Car park',
    priority: 'Normal',
    description: 'Several are out, and the late shift leaves in the dark.',
    hours: 6,
    usualDollars: 720,
    stopsWork: false,
  },
  {
    title: 'Repaint the floor markings',
    location: 'Assembly hall',
    priority: 'Low',
    description: 'The walkways are hard to see near the gates.',
    hours: 12,
    usualDollars: 890,
    stopsWork: true,
  },
  {
    title: 'Add network sockets',
    location: 'Second floor',
    priority: 'Low',
    description: 'The new desks share one socket.',
    hours: 3,
    usualDollars: 310,
    stopsWork: false,
  },
  {
    title: 'Clean the air conditioning',
    location: 'Main office',
    priority: 'Normal',
    description: 'It has started to smell, and is louder than it was.',
    hours: 4,
    usualDollars: 395,
    stopsWork: false,
  },
  {
    title: 'Replace the conveyor belt',
    location: 'Line 2',
    priority: 'Urgent',
    description: 'The edge is fraying, and it drifts under load.',
    hours: 10,
    usualDollars: 2480,
    stopsWork: true,
  },
];

export const remarks = {
  approve: ['Fine by me.', 'Within this quarter’s budget.', 'Go ahead, and keep the receipt.'],
  reject: [
    'There is no budget left for this until next quarter.',
    'This was already requested by another team.',
  ],
  return: [
    'This is more than we planned. Can you bring it down?',
    'Please ask for a better price, and submit it again.',
  ],
  withdraw: ['No longer needed.', 'We found another way.'],
  question: ['Could this wait until next month?', 'Did you compare prices?'],
  answer: [
    'I checked, and this is the best we can do.',
    'I asked around, and the team would rather go ahead as it is.',
  ],
};
