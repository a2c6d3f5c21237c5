import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Response } from 'express';
import { ContractError } from 'proviso';
import { toProblem } from 'proviso/http';

@Catch(ContractError)
export class ProblemFilter implements ExceptionFilter {
  catch(error: ContractError, host: ArgumentsHost): void {
    const { status, headers, body } = toProblem(error);
    host.switchToHttp().getResponse<Response>().status(status).set(headers).json(body);
  }
}
