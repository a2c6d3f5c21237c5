import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
// Proviso loads first here and last in typeorm.ts, because both frameworks bring reflect-metadata's full entry.
import { contract, ContractViolationError, invariant } from 'proviso';
import {
  Body,
  Catch,
  Controller,
  Get,
  HttpCode,
  Inject,
  Injectable,
  Module,
  Param,
  ParseIntPipe,
  Post,
  SetMetadata,
  UseGuards,
  ValidationPipe,
  type ArgumentsHost,
  type ExecutionContext,
  type INestApplication,
  type OnModuleInit,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { IsInt } from 'class-validator';
import type { Response } from 'express';
import { inBothOrders } from './orders';
import { violation } from './violation';

class Reservation {
  @IsInt() quantity!: number;
}

@Injectable()
class Warehouse {
  readonly capacity = 100;
}

@Injectable()
class ClosedGuard {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    return !this.reflector.getAllAndOverride('closed', [context.getHandler(), context.getClass()]);
  }
}

@Catch(ContractViolationError)
class ViolationFilter {
  catch({ type, contractName, label }: ContractViolationError, host: ArgumentsHost): void {
    host.switchToHttp().getResponse<Response>().status(409).json({ type, contractName, label });
  }
}

inBothOrders('NestJS', (above, below) => {
  @above(Injectable())
  @invariant({ 'is never oversold': (stock) => stock.units >= 0 })
  @below(Injectable())
  class Stock implements OnModuleInit {
    units = 0;
    @Inject('currency') currency!: string;

    constructor(
      readonly warehouse: Warehouse,
      @Inject('opening') private readonly opening: number,
    ) {}

    onModuleInit(): void {
      this.units = this.opening;
    }

    @contract({ requires: { 'is in stock': ({ self, input }) => input <= self.units } })
    async reserve(quantity: number): Promise<number> {
      await Promise.resolve();
      return (this.units -= quantity);
    }
  }

  class Probed {
    @Get('health')
    health(): { healthy: boolean } {
      return { healthy: true };
    }
  }

  @above(Controller('stock'))
  @above(UseGuards(ClosedGuard))
  @invariant({ 'fits the warehouse': (controller) => controller.stock.units <= controller.stock.warehouse.capacity })
  @below(UseGuards(ClosedGuard))
  @below(Controller('stock'))
  class StockController extends Probed {
    constructor(readonly stock: Stock) {
      super();
    }

    @Get()
    units(): { units: number } {
      return { units: this.stock.units };
    }

    @above(Get('boxes/:size'))
    @contract({ ensures: { 'is a whole number': ({ result }) => Number.isInteger(result) } })
    @below(Get('boxes/:size'))
    boxes(@Param('size', ParseIntPipe) size: number): number {
      return 12 / size;
    }

    @above(Post('reservations'))
    @above(HttpCode(202))
    @contract({ requires: { 'is positive': ({ input }) => input.quantity > 0 } })
    @below(HttpCode(202))
    @below(Post('reservations'))
    async reserve(@Body() { quantity }: Reservation): Promise<{ left: number }> {
      return { left: await this.stock.reserve(quantity) };
    }

    @Post('recounts')
    @above(SetMetadata('closed', true))
    @contract({ ensures: ({ self }) => self.stock.units === 0 })
    @below(SetMetadata('closed', true))
    recount(): void {
      this.stock.units = 0;
    }
  }

  @Module({
    controllers: [StockController],
    providers: [Stock, Warehouse, { provide: 'opening', useValue: 10 }, { provide: 'currency', useValue: 'EUR' }],
  })
  class Shop {}

  let app: INestApplication;

  before(async () => {
    app = await NestFactory.create(Shop, { logger: false, abortOnError: false });
    await app.useGlobalFilters(new ViolationFilter()).useGlobalPipes(new ValidationPipe()).listen(0, '127.0.0.1');
  });
  after(() => app.close());

  async function request(path: string, body?: object): Promise<[number, unknown]> {
    const post = body && {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    };
    const response = await fetch(`${await app.getUrl()}/stock/${path}`, post);
    return [response.status, await response.json()];
  }

  test('injects by type, by token and into a property, and calls the lifecycle hook', () => {
    const stock = app.get(Stock);
    assert.equal(app.get(StockController).stock, stock);
    assert.deepEqual({ ...stock }, { warehouse: app.get(Warehouse), opening: 10, currency: 'EUR', units: 10 });
  });

  test('keeps routes with a contract, without one, and inherited', async () => {
    assert.deepEqual(await request('boxes/4'), [200, 3]);
    assert.deepEqual(await request('reservations', { quantity: 3 }), [202, { left: 7 }]);
    assert.deepEqual(await request(''), [200, { units: 7 }]);
    assert.deepEqual(await request('health'), [200, { healthy: true }]);
  });

  test('keeps the pipes and guards of a route', async () => {
    assert.equal((await request('boxes/large'))[0], 400);
    assert.equal((await request('reservations', { quantity: 1.5 }))[0], 400);
    assert.equal((await request('recounts', {}))[0], 403);
  });

  test('checks the contracts of the controller and of the service behind it', async () => {
    assert.deepEqual(await request('reservations', { quantity: 0 }), [
      409,
      { type: 'precondition', contractName: 'StockController.reserve', label: 'is positive' },
    ]);
    assert.deepEqual(await request('boxes/5'), [
      409,
      { type: 'postcondition', contractName: 'StockController.boxes', label: 'is a whole number' },
    ]);
    assert.deepEqual(await request('reservations', { quantity: 50 }), [
      409,
      { type: 'precondition', contractName: 'Stock.reserve', label: 'is in stock' },
    ]);
  });

  test('watches the instances that the injector builds', async () => {
    assert.throws(
      () => (app.get(Stock).units = -1),
      violation(
        'Invariant of Stock broken by a write to units: is never oversold',
        '(stock) => stock.units >= 0',
        'units = -1',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
    app.get(Stock).units = 101;
    assert.deepEqual(await request('health'), [
      409,
      { type: 'invariant', contractName: 'StockController.health', label: 'fits the warehouse' },
    ]);
  });
});
